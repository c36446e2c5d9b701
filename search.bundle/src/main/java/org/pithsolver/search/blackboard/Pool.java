package org.pithsolver.search.blackboard;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.kernel.ObjectiveValue;

/** The solutions of one solve: the best, and those that the caller has yet to read. Any thread may use it. */
public final class Pool {
    private static final long WAIT_MILLIS = 10;

    private final FlatModel model;
    private final long wanted;
    private final Deque<Found> unread = new ArrayDeque<>();
    private @Nullable Set<List<Object>> seen;
    private volatile @Nullable Found best;
    private volatile long accepted;
    private volatile long read;
    private boolean woken;

    Pool(Request request) {
        this.model = request.model;
        this.wanted = model.goal() == Goal.SATISFY && !request.enumerates() ? 1 : request.options.solutionLimit();
    }

    /** Prepares for subsolvers that may each list the same solutions. From now on, every answer is remembered. */
    public synchronized void expectRepeats() {
        seen = new HashSet<>();
    }

    /** Takes a solution, unless there are enough, or it is no better than the best, or it is a repeat. */
    synchronized boolean add(Found found) {
        ObjectiveValue record = bestValue();
        if (isFull()
                || (found.cost != null && record != null && !Score.beats(found.cost, record))
                || (seen != null && !seen.add(outputsOf(found)))) {
            return false;
        }
        best = found;
        accepted = accepted + 1;
        unread.add(found);
        wake();
        return true;
    }

    private List<Object> outputsOf(Found found) {
        return model.variables().stream()
                .filter(model::isOutput)
                .map(found::value)
                .toList();
    }

    /** Returns the best solution; with no objective, the latest. */
    public @Nullable Found best() {
        return best;
    }

    /** Returns the objective's value in the best solution. */
    public @Nullable ObjectiveValue bestValue() {
        Found found = best;
        return found == null ? null : found.cost;
    }

    /** Returns how many solutions it has taken. */
    public long accepted() {
        return accepted;
    }

    /** Returns how many of them are waiting for the caller. */
    public long unread() {
        return accepted - read;
    }

    boolean isFull() {
        return accepted >= wanted;
    }

    synchronized @Nullable Found peek() {
        return unread.peek();
    }

    synchronized void noteRead() {
        unread.remove();
        read = read + 1;
    }

    long read() {
        return read;
    }

    /** Ends the caller's present or next {@link #await}. */
    public synchronized void wake() {
        woken = true;
        notifyAll();
    }

    /** Has the caller wait a little for news. An interrupt stays set. */
    public synchronized void await() {
        try {
            if (!woken) {
                TimeUnit.MILLISECONDS.timedWait(this, WAIT_MILLIS);
            }
            woken = false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
