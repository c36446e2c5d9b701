package org.pithsolver.search.program;

import java.time.Duration;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pithsolver.model.IntExpr;
import org.pithsolver.search.Neighbourhood;
import org.pithsolver.search.Search;
import org.pithsolver.search.SearchState;

/** A search as the explorer sees it: one instruction, which may put others on the agenda. It never calls them. */
abstract class Step implements Search {
    /** Does the work, and returns false at a dead end. */
    abstract boolean run(Explorer explorer);

    /** Returns this search with another at its leaves, inside the limits and controllers that stand around it. */
    Step completedBy(Step completion) {
        return new Steps.Chain(this, completion);
    }

    static Step of(@Nullable Search search) {
        if (search instanceof Step step) {
            return step;
        }
        throw new IllegalArgumentException(
                search == null
                        ? "null stands where a search belongs; Search.succeed() is the search that does nothing"
                        : "searches are made by the methods of Search, and not by implementing it");
    }

    @Override
    public Search limitSolutions(long count) {
        atLeast(1, count, "solutions");
        return new Limits.Limited(this, explorer -> new Limits.Leaves(explorer, count, true));
    }

    @Override
    public Search limitFailures(long count) {
        atLeast(1, count, "failures");
        return new Limits.Limited(this, explorer -> Limits.failures(explorer, count, true));
    }

    @Override
    public Search limitTime(Duration time) {
        long nanos = time.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0 ? time.toNanos() : Long.MAX_VALUE;
        atLeast(0, nanos, "nanoseconds");
        return new Limits.Limited(this, explorer -> Limits.time(explorer, nanos));
    }

    @Override
    public Search limitDiscrepancies(int count) {
        atLeast(0, count, "discrepancies");
        return new Limits.Limited(this, explorer -> new Limits.Discrepancies(explorer, count, true));
    }

    @Override
    public Search minimizing(IntExpr expression) {
        return new NestedSolves.Minimizing(this, expression);
    }

    @Override
    public Search limitedDiscrepancy() {
        return new Reruns.Waves(this, 0);
    }

    @Override
    public Search bestFirst() {
        return new BestFirst(this, Store::bound);
    }

    @Override
    public Search bestFirst(ToDoubleFunction<SearchState> cost) {
        return new BestFirst(this, cost::applyAsDouble);
    }

    @Override
    public Search withRestarts(long failures, double growth) {
        atLeast(1, failures, "failures");
        if (!(growth >= 1)) {
            throw new IllegalArgumentException("the growth of restarts must be at least 1, not " + growth);
        }
        return new Reruns.Restarting(this, (double) failures, growth);
    }

    @Override
    public Search withNeighbourhood(Neighbourhood neighbourhood, long failures) {
        atLeast(1, failures, "failures");
        return new Reruns.Neighbourhoods(this, Objects.requireNonNull(neighbourhood, "neighbourhood"), failures);
    }

    private static void atLeast(long least, long count, String what) {
        if (count < least) {
            throw new IllegalArgumentException("a limit on " + what + " must be at least " + least + ", not " + count);
        }
    }
}
