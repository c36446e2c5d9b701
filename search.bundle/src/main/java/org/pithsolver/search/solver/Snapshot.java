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

/** A solve at one moment. It holds nothing of the solver. */
record Snapshot(
        Outcome outcome,
        @Nullable Assignment values,
        @Nullable Number reached,
        Optional<Number> bound,
        Optional<StopReason> stopReason,
        List<BoolExpr> conflict,
        Statistics statistics)
        implements Solution {
    private Assignment found() {
        if (values == null) {
            throw new IllegalStateException("there is no solution to read: the outcome is " + outcome);
        }
        return values;
    }

    @Override
    public List<Expr> variables() {
        return found().variables();
    }

    @Override
    public Object value(Expr expression) {
        return found().value(expression);
    }

    @Override
    public long objective() {
        found();
        if (reached instanceof Long value) {
            return value;
        }
        throw new IllegalStateException("the model has no integer objective");
    }

    @Override
    public String toString() {
        String head = reached == null ? outcome.name() : outcome + ", objective " + reached;
        return values == null ? head : head + ": " + values;
    }
}
