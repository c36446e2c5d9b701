package org.pithsolver.search.blackboard;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Term;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.search.flat.FlatSolution;

/** A solution. It equals only itself. */
public final class Found implements FlatSolution {
    /** The value of each variable, by index. */
    public final List<Object> values;

    public final @Nullable ObjectiveValue cost;

    /** Makes a solution, with the value of its objective if it has one. */
    public Found(List<Object> values, @Nullable ObjectiveValue cost) {
        this.values = values;
        this.cost = cost;
    }

    /** Returns the value of a constant, or of a variable among some values. */
    public static Object valueOf(Term term, List<Object> values) {
        return term instanceof FlatVar variable ? values.get(variable.index()) : ((Constant) term).value();
    }

    @Override
    public Object value(FlatVar variable) {
        if (variable.index() >= values.size()) {
            throw new IllegalArgumentException("variable '" + variable + "' is not of the model that was solved");
        }
        return values.get(variable.index());
    }

    @Override
    public Optional<Number> objective() {
        return cost == null ? Optional.empty() : Optional.of(cost.number());
    }
}
