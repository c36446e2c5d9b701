package org.pithsolver.api.service;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Objective;

/** The service that does all that depends on one sort. See {@link Sort} for the forms of values and domains. */
@ConsumerType
public interface Domain extends Ranked {
    /** Returns the sort that it serves. */
    Sort sort();

    /** Returns a short name for this implementation, for statistics and for choosing among several. */
    String name();

    /**
     * Makes a variable. An empty domain fails the engine.
     *
     * @param declared its domain, or null for the widest
     * @throws ModelException if the domain cannot be held
     */
    Variable create(Space space, @Nullable Object declared);

    /** Makes a fixed variable. */
    Variable constant(Space space, Object value);

    /** Confines a view that a provider {@linkplain ConstraintProvider#define defined} to a declared domain. */
    void restrict(Variable variable, @Nullable Object declared);

    /** Tells whether a value lies in a declared domain, by plain evaluation. */
    boolean admits(@Nullable Object declared, Object value);

    /** Tells whether {@link #create} must cut a declared domain short, so that a proof may rest on the cut. */
    default boolean truncates(@Nullable Object declared) {
        return false;
    }

    /**
     * Tells whether a fixed variable has just one value left. If not, it has a narrow range that {@link #valueOf} picks
     * from, so a leaf of the search may be neither a solution nor refuted. A search fixes such variables last, passes
     * over such a leaf, and then claims no proof that the leaf could contradict.
     */
    default boolean isExact() {
        return true;
    }

    /** Reads a fixed variable. */
    Object valueOf(Variable variable);

    /** Prints a value as FlatZinc output does. */
    default String format(Object value) {
        return value.toString();
    }

    /** Returns a way to split variables, by a FlatZinc name such as {@code indomain_min}; if unknown, a default. */
    ValueChoice valueChoice(Space space, String name);

    /** Adds atoms that all hold exactly when a variable has a value: for hints, and to block a solution. */
    void atomsOf(Variable variable, Object value, LongConsumer atoms);

    /**
     * Makes an objective from a variable.
     *
     * @throws ModelException if the sort has no order
     */
    default Objective objective(Variable variable, boolean maximize) {
        throw new ModelException("a variable of sort " + sort() + " cannot be an objective");
    }

    /**
     * Makes a variable in another space with the values that one has left, so that a constraint on this sort can
     * propagate under a condition. Integers, Booleans and sets are copied without this.
     *
     * @return null if the sort cannot be copied: such a constraint is then only checked, once its variables are fixed
     */
    default @Nullable Variable copy(Space space, Variable original) {
        return null;
    }

    /** Removes from a variable, for a reason, the values that its {@link #copy} or its original has lost. */
    default void narrow(Variable variable, Variable twin, long reason) {}
}
