package org.pithsolver.real.variable;

import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Task;

/**
 * A variable whose value is a real number, kept as an interval. Either bound may be infinite. It counts as fixed once
 * the interval is narrower than about 1e-13 of its magnitude, and can still be narrowed after that. A provider gets one
 * from {@code call.variable(index, RealVar.class)}.
 *
 * <p>A double here stands for the decimal that it prints as, so a propagator must round outward both what it reads and
 * what it writes, by one {@link Math#nextDown(double)} or {@link Math#nextUp(double)} each.
 *
 * <p>Bounds are not atoms, and have no history. So reasons are made at the time of pruning, from atoms, {@link
 * #whyMin()}, {@link #whyMax()} and {@link #and}; they serve for pruning any sort. Any other reason for a real's bound
 * is taken to mean every decision so far, which is sound but teaches the search nothing. A pruning call returns whether
 * it changed the interval, and throws {@link Failure} if it would empty it.
 */
@ProviderType
public interface RealVar extends Variable {
    /**
     * The sort. Values are {@link Double}s, and a declared domain is a {@code List<Double>} of the ends of ascending,
     * closed ranges.
     */
    Sort SORT = Sort.named("float");

    /** How far a solution may miss an equation or a weak inequality, relative to the larger of 1 and its magnitude. */
    double TOLERANCE = 1e-9;

    /** Returns the engine that it lives in. */
    Engine engine();

    /** Returns the lower bound. */
    double min();

    /** Returns the upper bound. */
    double max();

    /** Returns the value of a fixed variable: the shortest decimal near the middle of its interval. */
    double value();

    /** Returns the atom x &ge; value. This and the next three may make a flag, so they are not for propagation. */
    long ge(double value);

    /** Returns the atom x &gt; value. */
    long gt(double value);

    /** Returns the atom x &le; value. */
    default long le(double value) {
        return Atoms.not(gt(value));
    }

    /** Returns the atom x &lt; value. */
    default long lt(double value) {
        return Atoms.not(ge(value));
    }

    /** Returns the reason for the present lower bound. */
    long whyMin();

    /** Returns the reason for the present upper bound. */
    long whyMax();

    /** Returns the conjunction of two reasons, in a form that the bound of any real can keep. */
    long and(long first, long second);

    /** Removes the values below one. */
    default boolean updateMin(double value) {
        return updateMin(value, engine().defaultReason());
    }

    /** Removes the values below one, for a reason. */
    boolean updateMin(double value, long reason);

    /** Removes the values above one. */
    default boolean updateMax(double value) {
        return updateMax(value, engine().defaultReason());
    }

    /** Removes the values above one, for a reason. */
    boolean updateMax(double value, long reason);

    /** Wakes a task whenever a bound moves by enough to matter, so that propagation does not creep. */
    @Override
    void whenChangeDomain(Task task);
}
