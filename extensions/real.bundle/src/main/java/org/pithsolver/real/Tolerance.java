package org.pithsolver.real;

import org.pithsolver.real.variable.RealVar;

/** The comparisons by which solutions are checked. */
final class Tolerance {
    private Tolerance() {}

    /** Tells whether a value is within the tolerance of what a function gives, which must be a real number. */
    static boolean agrees(double value, double expected) {
        return Double.isFinite(expected)
                && Math.abs(value - expected) <= RealVar.TOLERANCE * Math.max(1, Math.abs(expected));
    }
}
