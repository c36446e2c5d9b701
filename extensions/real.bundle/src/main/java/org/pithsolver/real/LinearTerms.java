package org.pithsolver.real;

/** The terms a[i] * x[i] of a sum that is bounded from above, with every result rounded to the safe side. */
final class LinearTerms {
    final Interval[] x;

    /** Each term is a positive factor, between these two, times a side of its variable. */
    private final double[] smallFactors;

    private final double[] largeFactors;
    private final int[] sides;

    LinearTerms(double[] a, Interval[] x) {
        this.x = x;
        smallFactors = new double[x.length];
        largeFactors = new double[x.length];
        sides = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            smallFactors[i] = Rounding.below(Math.abs(a[i]));
            largeFactors[i] = Rounding.above(Math.abs(a[i]));
            sides[i] = a[i] > 0 ? Interval.LOW : Interval.HIGH;
        }
    }

    double least(int i) {
        double bound = Rounding.below(x[i].bound(sides[i]));
        return Rounding.mulDown(bound >= 0 ? smallFactors[i] : largeFactors[i], bound);
    }

    /** Tells whether a term must exceed its least value. */
    boolean isUnreached(int i) {
        return x[i].isStrict(sides[i]);
    }

    long whyLeast(int i) {
        return x[i].why(sides[i]);
    }

    /** Returns how far a term can rise above its least value. */
    double span(int i) {
        return Rounding.mulUp(largeFactors[i], x[i].width());
    }

    private double boundFor(int i, double room) {
        return -Rounding.above(Rounding.divUp(room, room >= 0 ? smallFactors[i] : largeFactors[i]));
    }

    /** Tells whether a term can pass some room, or if that is strict reach it. */
    boolean exceeds(int i, double room, boolean strict) {
        return x[i].isImprovedBy(sides[i] ^ 1, boundFor(i, room), strict);
    }

    void confine(int i, double room, boolean strict, long reason) {
        x[i].tighten(sides[i] ^ 1, boundFor(i, room), strict, reason);
    }
}
