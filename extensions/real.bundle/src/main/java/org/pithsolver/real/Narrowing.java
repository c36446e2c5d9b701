package org.pithsolver.real;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;

/**
 * A propagator of a nonlinear relation on a few reals, in the manner of Cleary, "Logical arithmetic", 1987. The reason
 * of whatever one run prunes is all the bounds that the run started from.
 */
abstract class Narrowing extends Propagator {
    private final Interval[] variables;
    private long reason = Atoms.NONE;

    Narrowing(Interval... variables) {
        super(variables[0].engine(), Priority.NORMAL);
        this.variables = variables;
    }

    /** Returns a lower bound for arithmetic. */
    static double low(Interval x) {
        return Rounding.below(x.min());
    }

    /** Returns an upper bound for arithmetic. */
    static double high(Interval x) {
        return Rounding.above(x.max());
    }

    /** Prunes, through {@link #narrow} and {@link #raise}. */
    abstract void filter();

    @Override
    public final void post() {
        Cluster.connect(this, variables);
    }

    @Override
    protected final void propagate() {
        reason = Atoms.NONE;
        filter();
    }

    /** Confines a variable to the results of arithmetic. */
    final void narrow(Interval x, double low, double high) {
        raise(x, Interval.LOW, Rounding.below(low), false);
        raise(x, Interval.HIGH, Rounding.below(-high), false);
    }

    /** Confines a variable to a hull, and fails if that is empty. */
    final void narrow(Interval x, Hull hull) {
        if (hull.isEmpty()) {
            throw engine.fail(reason());
        }
        narrow(x, hull.low, hull.high);
    }

    /** Raises a side to a value that needs no rounding. */
    final void raise(Interval x, int side, double value, boolean strict) {
        if (x.isImprovedBy(side, value, strict)) {
            x.tighten(side, value, strict, reason());
        }
    }

    private long reason() {
        if (reason == Atoms.NONE) {
            reason = Reasons.GIVEN;
            for (Interval x : variables) {
                reason = x.and(reason, x.and(x.whyMin(), x.whyMax()));
            }
        }
        return reason;
    }
}
