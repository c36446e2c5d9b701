package org.pithsolver.search.blackboard;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.kernel.Informer;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Stop;
import org.pithsolver.model.Range;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.watch.Watching;

/**
 * All that one solve knows: its solutions, its bound, and why it stopped. Subsolvers meet only here, from any thread.
 * As a pulse, it throws {@link Stop} once the solve is over.
 */
public final class Blackboard implements Runnable {
    /** A subsolver that is this many solutions ahead of the caller waits. */
    private static final int MOST_UNREAD = 1024;

    private static final long NAP_NANOS = 1_000_000;

    public final Request request;
    public final Budget budget;
    public final Pool pool;
    public final Tallies tallies = new Tallies();
    /** Set before the solve starts, if anyone watches it. */
    public @Nullable Watching watching;

    private volatile @Nullable ObjectiveValue bound;
    /** Whether a part of the search space was left undecided, and the best that the objective could be there. */
    private boolean passedOver;

    private @Nullable ObjectiveValue bestPassedOver;
    private volatile List<Integer> core;
    private volatile @Nullable FlatVar truncated;
    /** Why the subsolvers must stop, other than a limit of the budget. */
    private volatile @Nullable StopReason end;
    /** What the caller has been given, and is told once it has had all that it will get. */
    private @Nullable Found latest;

    private @Nullable StopReason verdict;

    /** Makes an empty blackboard. */
    public Blackboard(Request request, Budget budget) {
        this.request = request;
        this.budget = budget;
        this.pool = new Pool(request);
        this.core = Range.below(request.assumptions.size());
    }

    // What subsolvers report

    /** Takes a solution, which counts for its finder if it is news. */
    public void offer(Found found, Tally finder) {
        while (pool.unread() >= MOST_UNREAD && !poll()) {
            LockSupport.parkNanos(NAP_NANOS);
        }
        if (pool.add(found)) {
            finder.noteSolution();
            if (pool.isFull()) {
                end(StopReason.SOLUTIONS);
            }
        }
    }

    /** Takes a value that nothing left to search is better than. What is left lacks the best and the undecided. */
    public synchronized void tighten(ObjectiveValue left, Tally finder) {
        ObjectiveValue value = better(better(left, bestPassedOver), pool.bestValue());
        if (bound == null || Score.beats(bound, value)) {
            bound = value;
            finder.noteBound();
        }
    }

    private static ObjectiveValue better(ObjectiveValue one, @Nullable ObjectiveValue other) {
        return other != null && Score.beats(other, one) ? other : one;
    }

    /** Notes a part that is neither searched nor refuted, with the best that any objective can be there. */
    public synchronized void passOver(@Nullable ObjectiveValue hope) {
        passedOver = true;
        bestPassedOver = hope == null ? null : better(hope, bestPassedOver);
    }

    /** Tells whether what was passed over may hold a solution that matters. */
    public synchronized boolean isInDoubt() {
        ObjectiveValue best = pool.bestValue();
        return passedOver && (best == null || bestPassedOver == null || best.isImprovedBy(bestPassedOver));
    }

    /** Narrows the assumptions that conflict, by their indices, from all to those that a proof used. */
    public void noteCore(List<Integer> used) {
        core = used;
    }

    /** Notes a variable with no declared bounds, where a proof may rest on the range that it was given. */
    public void noteTruncated(FlatVar variable) {
        truncated = variable;
    }

    /** Takes the proof that no solution is left. It is none if the pool may have turned one away. */
    public synchronized void prove() {
        if (!pool.isFull() || isGapClosed()) {
            end = StopReason.PROOF;
        }
    }

    /** Stops the subsolvers. The first reason stands, though a proof may still come in. */
    public synchronized void end(StopReason why) {
        if (end == null) {
            end = why;
        }
    }

    // What subsolvers read

    /** Returns a value of the objective that no solution is better than. */
    public @Nullable ObjectiveValue bound() {
        return bound;
    }

    /** Returns how far the best solution is from the bound, or 0 if either is missing. */
    public double gap() {
        ObjectiveValue best = pool.bestValue();
        ObjectiveValue least = bound;
        return best == null || least == null
                ? 0
                : Math.abs(best.number().doubleValue() - least.number().doubleValue());
    }

    /** Tells whether the bound has met the best solution. */
    public boolean isGapClosed() {
        ObjectiveValue best = pool.bestValue();
        ObjectiveValue least = bound;
        return best != null && least != null && !Score.beats(least, best);
    }

    /** Looks at the limits, and tells whether the solve is over. */
    public boolean poll() {
        Informer<FlatResult> progress = watching == null ? null : watching.dueProgress();
        if (progress != null) {
            progress.notifyWith(result());
        }
        return end != null || budget.poll();
    }

    @Override
    public void run() {
        stopIf(poll());
    }

    /** Throws if the solve is known to be over, or has met its last failure. It is cheap enough for every node. */
    public void checkAtNode() {
        budget.checkFailures();
        stopIf(end != null || budget.reason() != null);
    }

    private static void stopIf(boolean isOver) {
        if (isOver) {
            throw new Stop("the solve is over");
        }
    }

    // What the caller reads

    /** Returns the oldest unread solution, once it is checked. An enumeration's backlog is cut at a limit too. */
    public @Nullable Found take() {
        Found found = pool.peek();
        boolean isBacklog = request.enumerates() && latest != null && pool.unread() > 1;
        if (found == null || verdict != null || (isBacklog && budget.poll())) {
            return null;
        }
        String violation = request.violation(found.values);
        if (violation != null) {
            throw new IllegalStateException("the search found values that violate " + violation);
        }
        pool.noteRead();
        latest = found;
        return found;
    }

    /** Settles why the solve stopped. A proof counts only if the caller has had every solution. */
    public void conclude() {
        if (verdict != null) {
            return;
        }
        boolean isDone = end == StopReason.PROOF || end == StopReason.SOLUTIONS;
        StopReason why = isDone && pool.unread() == 0 ? end : budget.reason();
        verdict = why != null ? why : isDone || end == null ? StopReason.CANCELLATION : end;
        if (verdict == StopReason.INCOMPLETE && isInDoubt()) {
            Request.warn("no proof: a part of the search space could not be decided");
        }
    }

    /** Returns the indices of assumptions that conflict, once there is a proof that they do. */
    public List<Integer> core() {
        return verdict == StopReason.PROOF && latest == null ? core : List.of();
    }

    /** Returns how the solve stands. */
    public FlatResult result() {
        boolean proved = verdict == StopReason.PROOF;
        ObjectiveValue best = latest == null ? null : latest.cost;
        ObjectiveValue least = bound;
        ObjectiveValue known = proved ? best : least == null ? null : better(least, best);
        return new Result(
                Optional.ofNullable(latest),
                known == null ? Optional.empty() : Optional.of(known.number()),
                Optional.ofNullable(verdict),
                tallies.sum(pool.read(), budget.elapsedNanos()),
                Optional.ofNullable(proved ? truncated : null));
    }
}
