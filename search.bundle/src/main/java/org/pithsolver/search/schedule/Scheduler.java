package org.pithsolver.search.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.blackboard.Blackboard;

/**
 * Runs the stages of a solve, one after another. A single lane runs on the caller's thread, and only while the caller
 * waits for a solution. Otherwise each lane gets a thread, and runs a little ahead.
 */
public final class Scheduler {
    private static final long STACK_BYTES = 16L << 20;
    private static final long NAP_NANOS = 3_000_000;

    private final Blackboard board;
    private final List<Stage> stages;
    private final List<Thread> threads = new ArrayList<>();
    private final AtomicInteger running = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
    private int present = -1;
    /** The lane that runs on the caller's thread, if one does. */
    private @Nullable Lane here;

    /** Makes the scheduler of at least one stage. */
    public Scheduler(Blackboard board, List<Stage> stages) {
        this.board = board;
        this.stages = stages;
    }

    /** Works until there is a solution to read, or the solve is over. It throws what any subsolver throws. */
    public void advance() {
        while (board.pool.unread() == 0) {
            boolean isOver = board.poll();
            if (threads.isEmpty()) {
                if (isOver) {
                    return;
                } else if (here == null) {
                    beginNextStage();
                } else if (stages.get(present).isOver() || !here.turn()) {
                    here = null;
                }
            } else if (isOver || running.get() == 0) {
                join();
                rethrowFault();
            } else {
                board.pool.await();
            }
        }
    }

    private void beginNextStage() {
        if (present == stages.size() - 1) {
            board.end(stages.get(present).isOutOfTime() ? StopReason.TIME : StopReason.INCOMPLETE);
            return;
        }
        Stage stage = stages.get(++present);
        stage.begin();
        if (stage.lanes.size() == 1 && stage.lanes.get(0).subsolvers.get(0).pauses()) {
            here = stage.lanes.get(0);
            return;
        }
        running.set(stage.lanes.size());
        for (Lane lane : stage.lanes) {
            Thread thread = new Runner(stage, lane, threads.size());
            threads.add(thread);
            thread.start();
        }
    }

    private final class Runner extends Thread {
        private final Stage stage;
        private final Lane lane;

        Runner(Stage stage, Lane lane, int index) {
            super(null, null, "pith-search-" + index, STACK_BYTES);
            this.stage = stage;
            this.lane = lane;
            setDaemon(true);
            setPriority(lane.delayNanos > 0 ? MIN_PRIORITY : getPriority());
        }

        @Override
        public void run() {
            try {
                boolean goesOn = true;
                while (goesOn && !board.poll() && !stage.isOver()) {
                    if (board.budget.elapsedNanos() < lane.delayNanos) {
                        LockSupport.parkNanos(NAP_NANOS);
                    } else {
                        goesOn = lane.turn();
                    }
                }
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
                board.end(StopReason.CANCELLATION);
            } finally {
                running.decrementAndGet();
                board.pool.wake();
            }
        }
    }

    private void rethrowFault() {
        Throwable thrown = fault.getAndSet(null);
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }

    /** Waits for the threads, and keeps an interrupt for afterwards. */
    private void join() {
        boolean interrupted = false;
        while (!threads.isEmpty()) {
            try {
                threads.get(threads.size() - 1).join();
                threads.remove(threads.size() - 1);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Stops every thread, and tells whether the subsolvers are intact: none has met a fault that was not thrown. */
    public boolean halt() {
        board.end(StopReason.CANCELLATION);
        join();
        return fault.get() == null;
    }

    /** Closes the subsolvers, which have {@linkplain #halt halted}. */
    public void close() {
        for (Stage stage : stages) {
            for (Lane lane : stage.lanes) {
                for (Subsolver subsolver : lane.subsolvers) {
                    subsolver.close();
                }
            }
        }
    }
}
