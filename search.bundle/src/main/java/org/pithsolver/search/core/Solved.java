package org.pithsolver.search.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.search.flat.FlatSolution;

/** A solution, as read from a program. */
final class Solved implements FlatSolution {
    private final Object[] values;
    private final @Nullable ObjectiveValue objective;

    Solved(Object[] values, @Nullable ObjectiveValue objective) {
        this.values = values;
        this.objective = objective;
    }

    List<Object> values() {
        return Arrays.asList(values);
    }

    @Nullable
    ObjectiveValue objectiveValue() {
        return objective;
    }

    @Override
    public Object value(FlatVar variable) {
        if (variable.index() >= values.length) {
            throw new IllegalArgumentException("variable '" + variable + "' is not of the model that was solved");
        }
        return values[variable.index()];
    }

    @Override
    public Optional<Number> objective() {
        return objective == null ? Optional.empty() : Optional.of(objective.number());
    }
}
