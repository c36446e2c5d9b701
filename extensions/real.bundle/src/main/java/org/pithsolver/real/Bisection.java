package org.pithsolver.real;

import org.pithsolver.api.service.ValueChoice;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;

/**
 * The value choices of {@code float_search}. Narrowing one variable to a point while its neighbours are wide would have
 * the search refute one point after another. So a choice may split a coarser variable of the same cluster instead.
 */
final class Bisection implements ValueChoice {
    /** An interval whose far end is this many times its near end is searched outward from zero, and not by halves. */
    private static final double VAST = 0x1p20;

    private static final double OUTWARD_STEP = 0x1p10;

    /** The side that the first branch raises. */
    private final int side;

    private final boolean triesTheEnd;
    private final boolean isFree;

    Bisection(String name) {
        side = name.equals("indomain_reverse_split") || name.equals("indomain_max") ? Interval.LOW : Interval.HIGH;
        isFree = name.equals("default");
        triesTheEnd = isFree || name.equals("indomain_min") || name.equals("indomain_max");
    }

    @Override
    public long decide(Variable variable) {
        Interval proposed = (Interval) variable;
        RealObjective objective = proposed.cluster().objective();
        long target = objective == null ? Atoms.NONE : objective.nextTarget();
        if (target != Atoms.NONE) {
            return target;
        }
        Interval x = proposed.cluster().toSplit(proposed);
        if (objective != null && x == objective.variable()) {
            return split(x, objective.side());
        }
        if (triesTheEnd && x.endsOnLikelyValue(side ^ 1) && !isVast(x)) {
            return x.atom(side, -x.bound(side ^ 1), false);
        }
        // Closing in on an end that a long sum has pushed would halve every other term at each step.
        if (isFree && objective == null && x.cluster().isLarge() && x.endsOnLikelyValue(side) && !isVast(x)) {
            return x.atom(side ^ 1, -x.bound(side), false);
        }
        return split(x, side);
    }

    static boolean isVast(Interval x) {
        return x.magnitude() / VAST > Math.max(1, Math.max(x.bound(Interval.LOW), x.bound(Interval.HIGH)));
    }

    /** Returns an open atom that raises a side of a variable that is not fixed, unless the variable is vast. */
    static long split(Interval x, int side) {
        if (isVast(x)) {
            return outward(x);
        }
        // The point of fewest binary digits in the middle half, so that its flag is likely to be met again.
        double step = powerOfTwo(x.width() / 2);
        double middle = Math.rint((x.bound(side) + x.width() / 2) / step) * step;
        return x.atom(side, middle, false);
    }

    private static long outward(Interval x) {
        if (x.min() < 0 && x.max() > 0) {
            return x.ge(0);
        }
        int near = x.min() >= 0 ? Interval.LOW : Interval.HIGH;
        double limit = Math.min(Double.MAX_VALUE, OUTWARD_STEP * powerOfTwo(Math.max(1, x.bound(near))));
        return x.atom(near ^ 1, -limit, false);
    }

    private static double powerOfTwo(double atMost) {
        return Math.scalb(1.0, Math.getExponent(atMost));
    }
}
