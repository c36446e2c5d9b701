package org.pithsolver.model;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Takes a model to a model: the paper's &tau;. The result has all the variables of the original, so a search or a
 * question that is written on those serves for both. To write one, start from {@link Model#withoutConstraints()} or
 * {@link Model#copy()}, and look into constraints with {@link Expr#operands()} and {@link Expr#rewrite}.
 */
@ConsumerType
@FunctionalInterface
public interface Operator {
    /** Returns a new model, and leaves the given one as it is. */
    Model apply(Model model);

    /** Returns the operator that applies this one and then another. */
    default Operator andThen(Operator next) {
        return model -> next.apply(apply(model));
    }

    /**
     * Returns the operator after which each constraint is a call on variables and constants. Equal subexpressions share
     * one new variable. A solver flattens by itself, so this is for looking at the result or working on it.
     */
    static Operator flatten() {
        return Lifting::flatten;
    }

    /**
     * Returns the operator that splits conjunctions, merges all that is said of one integer variable alone, puts the
     * values of fixed variables in their place, and drops what then always holds.
     */
    static Operator simplify() {
        return Simplifier::simplify;
    }
}
