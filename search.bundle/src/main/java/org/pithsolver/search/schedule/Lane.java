package org.pithsolver.search.schedule;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Tuning;

/** The subsolvers that take turns on one thread. The lane ends when its first one does. */
public final class Lane {
    final List<Subsolver> subsolvers;
    /** How long it waits before its first turn. One that waits at all then runs at the lowest priority. */
    final long delayNanos;

    private final Blackboard board;
    private final Shares<Subsolver> shares;
    private final long slice;
    private long work;
    private long nextHeapCheck;
    private int heapAlarms;
    private boolean isDone;

    /** Makes a lane that starts after some milliseconds. */
    public Lane(Blackboard board, List<? extends Subsolver> subsolvers, double delayMillis) {
        this.board = board;
        this.subsolvers = new ArrayList<>(subsolvers);
        this.delayNanos = (long) (delayMillis * 1e6);
        this.shares = new Shares<>(this.subsolvers, board.request.options);
        this.slice = Math.max(1, (long) Tuning.SLICE.in(board.request.options));
        this.nextHeapCheck = slice;
    }

    /** Gives one subsolver a turn, and tells whether the lane goes on. */
    boolean turn() {
        try {
            if (!isDone) {
                turnOf(shares.next());
            }
            return !isDone;
        } catch (Stop stop) {
            board.end(StopReason.CANCELLATION); // a limit, if one was reached, is the reason that counts
            return false;
        }
    }

    private void turnOf(Subsolver chosen) {
        long before = chosen.tally.work;
        double gap = board.gap();
        Subsolver.Turn turn = chosen.step(slice);
        long used = chosen.tally.work - before + 1;
        work += used;
        shares.charge(chosen, (double) used, (double) work, gap, board.gap());
        if (turn == Subsolver.Turn.PROVED) {
            board.prove();
        }
        if (turn == Subsolver.Turn.GOES_ON) {
            shedIfMemoryIsShort();
            return;
        }
        chosen.close();
        isDone = chosen.equals(subsolvers.get(0));
        if (!isDone) {
            subsolvers.remove(chosen);
        }
    }

    private void shedIfMemoryIsShort() {
        if (work < nextHeapCheck) {
            return;
        }
        nextHeapCheck = work + slice;
        int alarms = board.budget.heap.alarms();
        if (alarms != heapAlarms) {
            heapAlarms = alarms;
            for (Subsolver subsolver : subsolvers) {
                subsolver.shed();
            }
            if (!board.budget.heap.noteShed()) {
                board.budget.spend(StopReason.MEMORY);
            }
        }
    }
}
