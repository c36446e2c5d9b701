package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;

/** What the arithmetic constraints need to know about variables and their views. */
final class Views {
    private Views() {}

    /** Tells whether two variables differ by a constant, being views of one cell. */
    static boolean areParallel(IntVar x, IntVar y) {
        return x.cell() == y.cell() && x.scale() == y.scale();
    }

    static boolean areSame(IntVar x, IntVar y) {
        return areParallel(x, y) && x.offset() == y.offset();
    }

    /** Tells whether a variable is never negative, or never positive. */
    static boolean hasSign(IntVar x) {
        return x.min() >= 0 || x.max() <= 0;
    }

    /** Returns a variable, negated if another one that {@link #hasSign} is negative. */
    static IntVar signed(IntVar x, IntVar sign) {
        return sign.min() >= 0 ? x : x.negate();
    }

    static boolean isZeroOne(IntVar x) {
        return x.min() >= 0 && x.max() <= 1;
    }

    /** Returns the largest absolute value. */
    static long reach(IntVar x) {
        return Math.max(x.max(), -x.min());
    }

    /** Returns the minimum at the root, which a reason may assume for nothing. */
    static long rootMin(IntVar x) {
        return x.scale() * x.engine().ledger().valueAt(x.cell(), 0) + x.offset();
    }

    /** Returns the maximum at the root, which a reason may assume for nothing. */
    static long rootMax(IntVar x) {
        return x.offset() - x.scale() * x.engine().ledger().valueAt(x.cell() ^ 1, 0);
    }

    /**
     * Returns the nearest value that a bound excludes, which is what its reason has to refute. On a scaled view that is
     * more than one step from the bound.
     */
    static long excluded(IntVar x, long bound) {
        return x.boundOf(Atoms.not(bound));
    }

    /** Requires two variables to be equal. */
    static void equate(Space space, IntVar x, IntVar y) {
        space.post("int_eq", x, y);
    }
}
