package org.pithsolver.search.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.ObjectiveValue;

/** What workers tell each other: the best solution, and short clauses. Any thread may use it. */
final class Exchange {
    private static final int CAPACITY = 1 << 14;

    /** A clause, on cells that every program numbers alike, and the worker that learnt it. */
    record Shared(long[] atoms, int lbd, int author) {}

    private final Deque<Solved> unreported = new ArrayDeque<>();
    private final boolean queues;
    private volatile @Nullable Solved best;

    /** The latest clauses, in a ring. A reader that falls far behind misses some. */
    private final @Nullable Shared[] clauses;

    private long published;

    /** Makes an exchange for several threads, which also queues the best solutions in order, or for one. */
    Exchange(boolean threaded) {
        this.queues = threaded;
        this.clauses = new Shared[threaded ? CAPACITY : 0];
    }

    /** Takes a solution, and tells whether it is news: better than the best, or of a model with no objective. */
    synchronized boolean offer(Solved found) {
        ObjectiveValue value = found.objectiveValue();
        ObjectiveValue record = best == null ? null : best.objectiveValue();
        if (value != null && record != null && value.compareTo(record) >= 0) {
            return false;
        }
        if (value != null) {
            best = found;
        }
        if (queues) {
            unreported.add(found);
            notifyAll();
        }
        return true;
    }

    @Nullable
    Solved best() {
        return best;
    }

    synchronized int backlog() {
        return unreported.size();
    }

    /** Returns the oldest solution that has not been reported, after waiting a while if there is none. */
    synchronized @Nullable Solved poll(long millis) throws InterruptedException {
        if (unreported.isEmpty() && millis > 0) {
            TimeUnit.MILLISECONDS.timedWait(this, millis);
        }
        return unreported.poll();
    }

    synchronized void wake() {
        notifyAll();
    }

    synchronized void publish(Shared clause) {
        clauses[(int) (published++ % CAPACITY)] = clause;
    }

    /** Adds others' clauses from a position on to a list, and returns the position to read from next. */
    synchronized long collect(long from, int reader, List<Shared> into) {
        for (long at = Math.max(from, published - CAPACITY); at < published; at++) {
            Shared clause = Objects.requireNonNull(clauses[(int) (at % CAPACITY)]);
            if (clause.author() != reader) {
                into.add(clause);
            }
        }
        return published;
    }
}
