package org.pithsolver.real;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Objective;
import org.pithsolver.kernel.ObjectiveValue;

/**
 * A real objective. A value is better only if it gains the precision, and the search aims halfway between the best
 * solution and the bound, so the number of solutions is logarithmic in the gap.
 */
final class RealObjective implements Objective {
    static final double DEFAULT_PRECISION = 1e-7;

    private final Interval variable;

    /** The side that rises as the objective gets better. */
    private final int side;

    /** The last atom that asked for the better half: true while there is no solution, false after each new one. */
    private long target = Atoms.TRUE;

    RealObjective(Interval variable, boolean maximize) {
        this.variable = variable;
        this.side = maximize ? Interval.LOW : Interval.HIGH;
    }

    /** A value, as a gain: the larger is the better. */
    private record Value(double gain, int side, double precision) implements ObjectiveValue {
        @Override
        public Number number() {
            return (side == Interval.LOW ? gain : -gain) + 0.0;
        }

        /** Returns the gain that a better value must pass. */
        double hurdle() {
            double finite = Math.max(-Double.MAX_VALUE, gain);
            return Math.min(Double.MAX_VALUE, finite + precision * Math.max(1, Math.abs(finite)));
        }

        @Override
        public boolean isImprovedBy(ObjectiveValue other) {
            return ((Value) other).gain > hurdle();
        }

        @Override
        public int compareTo(ObjectiveValue other) {
            return Double.compare(((Value) other).gain, gain);
        }
    }

    Interval variable() {
        return variable;
    }

    int side() {
        return side;
    }

    @Override
    public ObjectiveValue value() {
        double gain = -variable.bound(side ^ 1);
        if (variable.isFixed()) {
            gain = side == Interval.LOW ? variable.value() : -variable.value();
        }
        return new Value(gain + 0.0, side, variable.precision());
    }

    @Override
    public long betterThan(ObjectiveValue value) {
        target = Atoms.FALSE;
        return variable.atom(side, ((Value) value).hurdle(), true);
    }

    @Override
    public long beyond(ObjectiveValue value, double share) {
        double hurdle = ((Value) value).hurdle();
        double aim = hurdle + share * (-variable.bound(side ^ 1) - hurdle);
        return Double.isFinite(aim) && aim > hurdle ? variable.atom(side, aim, true) : betterThan(value);
    }

    /** Returns an open atom that asks for the better half of what is left, or NONE if one is in force. */
    long nextTarget() {
        if (variable.engine().ledger().isTrue(target) || variable.isFixed()) {
            return Atoms.NONE;
        }
        if (Bisection.isVast(variable)) {
            return Bisection.split(variable, side);
        }
        if (variable.width() <= variable.precision() * Math.max(1, variable.magnitude())) {
            return Atoms.NONE;
        }
        target = Bisection.split(variable, side);
        return target;
    }
}
