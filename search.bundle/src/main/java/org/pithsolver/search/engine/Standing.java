package org.pithsolver.search.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Term;

/** The best solution and the tightest bound of a solve. Threads share it. */
final class Standing {
    private final FlatModel model;
    private @Nullable List<Object> solution;
    private @Nullable Number value;
    private @Nullable Number bound;

    Standing(FlatModel model) {
        this.model = model;
    }

    /** Returns the objective's value in a solution, or null if there is no objective. */
    @Nullable
    Number valueOf(List<Object> values) {
        Term objective = model.objective();
        if (objective == null) {
            return null;
        }
        Object found =
                objective instanceof FlatVar variable ? values.get(variable.index()) : ((Constant) objective).value();
        return found instanceof Boolean truth ? Long.valueOf(truth ? 1 : 0) : (Number) found;
    }

    /** Tells whether one value of the objective is better than another. Any value is better than none. */
    boolean beats(@Nullable Number one, @Nullable Number other) {
        if (one == null || other == null) {
            return one != null;
        }
        int order = one instanceof Long a && other instanceof Long b
                ? Long.compare(a, b)
                : Double.compare(one.doubleValue(), other.doubleValue());
        return model.goal() == Goal.MAXIMIZE ? order > 0 : order < 0;
    }

    /** Keeps a solution, unless there is an objective that it does not improve. */
    synchronized boolean improve(List<Object> values) {
        Number found = valueOf(values);
        if (found != null && !beats(found, value)) {
            return false;
        }
        solution = values;
        value = found;
        return true;
    }

    synchronized void tighten(Number proved) {
        if (bound == null || beats(bound, proved)) {
            bound = proved;
        }
    }

    /** Tells whether the bound has met the best solution. */
    synchronized boolean isClosed() {
        return value != null && bound != null && !beats(bound, value);
    }

    synchronized @Nullable List<Object> solution() {
        return solution;
    }

    synchronized @Nullable Number value() {
        return value;
    }

    synchronized @Nullable Number bound() {
        return bound;
    }
}
