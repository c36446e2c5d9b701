package org.pithsolver.search.blackboard;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.StopReason;

/** The limits of one call, which may take several solves. As a pulse, it throws {@link Stop} once one is reached. */
public final class Budget implements Runnable {
    public final Heap heap = new Heap();

    /** The thread whose interrupt cancels: the one that last asked for a solution. */
    public volatile Thread caller = Thread.currentThread();

    private final SolveOptions options;
    private final long start = System.nanoTime();
    private final long allowedNanos;
    private final AtomicLong failuresLeft;
    private volatile @Nullable StopReason reason;

    /** Starts the clock. */
    public Budget(SolveOptions options) {
        this.options = options;
        Duration longest = Duration.ofDays(36_500);
        Duration limit = options.timeLimit().orElse(longest);
        this.allowedNanos = limit.isNegative() ? 0 : (limit.compareTo(longest) > 0 ? longest : limit).toNanos();
        this.failuresLeft = new AtomicLong(options.failureLimit());
    }

    /** Returns the time since the call began. */
    public long elapsedNanos() {
        return System.nanoTime() - start;
    }

    /** Counts failures against the limit, which takes effect at the next {@link #checkFailures}. */
    public void noteFailures(long count) {
        if (options.failureLimit() != Long.MAX_VALUE) {
            failuresLeft.addAndGet(-count);
        }
    }

    /** Returns how many more failures are allowed. */
    public long failuresLeft() {
        return failuresLeft.get();
    }

    /** Applies the failure limit. A search does so at each node, since the moment of a pulse depends on the clock. */
    public void checkFailures() {
        if (failuresLeft.get() <= 0) {
            spend(StopReason.FAILURES);
        }
    }

    /** Ends the call, in every thread. The first reason stands. */
    public void spend(StopReason why) {
        if (reason == null) {
            reason = why;
        }
    }

    /** Returns the limit that is known to have been reached, if one is. */
    public @Nullable StopReason reason() {
        return reason;
    }

    /** Looks at the clock and for a cancellation, and tells whether a limit has been reached. */
    public boolean poll() {
        if (elapsedNanos() >= allowedNanos) {
            spend(StopReason.TIME);
        } else if (caller.isInterrupted() || options.isCancelled()) {
            spend(StopReason.CANCELLATION);
        }
        return reason != null;
    }

    @Override
    public void run() {
        if (poll()) {
            throw new Stop("a limit was reached");
        }
    }
}
