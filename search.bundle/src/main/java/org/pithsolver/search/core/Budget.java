package org.pithsolver.search.core;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.watch.Watching;

/** The limits of one solve. As an engine's pulse, it throws {@link Stop} once one is reached. Threads share it. */
public final class Budget implements Runnable {
    private final SolveOptions options;
    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();
    private final long allowedNanos;
    private final AtomicLong failuresLeft;
    private volatile boolean spent;

    /** It takes effect at the next node, and not at a pulse, whose moment depends on the clock. */
    private volatile boolean outOfFailures;

    final Heap heap = new Heap();

    /** Set before the solve starts, if anyone watches it. */
    @Nullable
    Watching watching;

    /** Starts the clock. */
    public Budget(SolveOptions options) {
        this.options = options;
        Duration longest = Duration.ofDays(36_500);
        Duration limit = options.timeLimit().orElse(longest);
        this.allowedNanos = limit.isNegative() ? 0 : (limit.compareTo(longest) > 0 ? longest : limit).toNanos();
        this.failuresLeft = new AtomicLong(options.failureLimit());
    }

    /** Returns the time since the solve began. */
    public long elapsedNanos() {
        return System.nanoTime() - start;
    }

    /** Counts a failure against the limit. */
    public void noteFailure() {
        if (options.failureLimit() != Long.MAX_VALUE && failuresLeft.decrementAndGet() <= 0) {
            outOfFailures = true;
        }
    }

    /** Ends the solve, in every thread. */
    public void spend() {
        spent = true;
    }

    /** Throws if a limit is known to have been reached. It is cheap enough for every node. */
    public void checkSpent() {
        if (outOfFailures) {
            spent = true;
        }
        stopIfSpent();
    }

    private void stopIfSpent() {
        if (spent) {
            throw new Stop("a limit was reached");
        }
    }

    @Override
    public void run() {
        if (watching != null) {
            watching.beat();
        }
        if (elapsedNanos() >= allowedNanos || caller.isInterrupted() || options.isCancelled()) {
            spent = true;
        }
        stopIfSpent();
    }
}
