package org.pithsolver.api.service;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Engine;

/** One concrete problem under construction: what domains and providers build with. */
@ProviderType
public interface Space {
    /** Returns the engine. */
    Engine engine();

    /** Requires at least one of some atoms. It may prune and fail. */
    void addClause(long... atoms);

    /**
     * Posts a constraint through whichever provider wins it. It may prune and fail.
     *
     * @param arguments variables, values, {@code long[]}s, and arrays or lists of variables and values
     */
    void post(String name, Object... arguments);

    /**
     * Returns the winning domain of a sort.
     *
     * @throws ModelException if none is installed
     */
    Domain domain(Sort sort);

    /** Makes an integer variable. One that needs more than the domain holds is refused, never cut short. */
    default IntVar newInt(IntSet values) {
        return (IntVar) domain(Sort.INT).create(this, values);
    }

    /** Makes an integer variable on a range. */
    default IntVar newInt(long low, long high) {
        return newInt(IntSet.range(low, high));
    }

    /** Makes a Boolean variable. It needs no Boolean domain. */
    default BoolVar newBool() {
        return new BoolVar(engine(), engine().newFlag());
    }

    /** Returns a variable that is 1 when an atom holds and 0 otherwise: a view, where the atom is a flag. */
    IntVar indicator(long atom);

    /**
     * Asks the search to fix a variable that a provider made, before it reports a solution. That is needed unless
     * propagation alone fixes it, or shows that it has a value, once the constraint's own variables are fixed.
     */
    void mustFix(Sort sort, Variable variable);

    /**
     * Returns this space's one instance of a class, such as a propagator that many constraints feed. Below a {@link
     * Engine#guard()} the instance is a new one, which goes with the guard.
     */
    <T> T shared(Class<T> type, Function<Space, T> maker);

    /** Returns the generator of all randomness in this space, which the seed fixes. */
    SplittableRandom random();
}
