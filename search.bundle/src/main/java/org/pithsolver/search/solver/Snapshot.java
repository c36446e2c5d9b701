package org.pithsolver.search.solver;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pithsolver.model.Assignment;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Expr;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Solution;
import org.pithsolver.search.Statistics;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;

/** A solve at one moment. It holds nothing of the solver. */
final class Snapshot implements Solution {
    private final Outcome outcome;
    private final @Nullable Assignment values;
    private final @Nullable Number objective;
    private final @Nullable Number bound;
    private final @Nullable StopReason stopReason;
    private final List<BoolExpr> conflict;
    private final Statistics statistics;

    Snapshot(FlatResult result, @Nullable Assignment values, List<BoolExpr> conflict) {
        this.outcome = result.outcome();
        this.values = values;
        this.objective = result.solution().flatMap(FlatSolution::objective).orElse(null);
        this.bound = result.bound().orElse(null);
        this.stopReason = result.stopReason().orElse(null);
        this.conflict = conflict;
        this.statistics = result.statistics();
    }

    private Assignment values() {
        if (values == null) {
            throw new IllegalStateException("there is no solution to read: the outcome is " + outcome);
        }
        return values;
    }

    @Override
    public List<Expr> variables() {
        return values().variables();
    }

    @Override
    public Object value(Expr expression) {
        return values().value(expression);
    }

    @Override
    public Outcome outcome() {
        return outcome;
    }

    @Override
    public long objective() {
        if (objective instanceof Long value) {
            return value;
        }
        throw new IllegalStateException(
                values == null
                        ? "there is no solution to read: the outcome is " + outcome
                        : "the model has no integer objective");
    }

    @Override
    public Optional<Number> bound() {
        return Optional.ofNullable(bound);
    }

    @Override
    public Optional<StopReason> stopReason() {
        return Optional.ofNullable(stopReason);
    }

    @Override
    public List<BoolExpr> conflict() {
        return conflict;
    }

    @Override
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        String head = objective == null ? outcome.name() : outcome + ", objective " + objective;
        return values == null ? head : head + ": " + values;
    }
}
