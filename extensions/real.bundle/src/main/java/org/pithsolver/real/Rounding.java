package org.pithsolver.real;

/**
 * Arithmetic that rounds in a given direction, and not at all where the result is exact. The rounding error is
 * recovered by Knuth's two-sum and by a fused multiply-add.
 */
final class Rounding {
    /** Below this a product's error can underflow, so that it cannot be recovered. */
    private static final double TINY = 0x1p-900;

    private static final long LOW_BITS = (1L << 32) - 1;

    /** A bound on the relative error of the JDK's elementary functions, which promise 2.5 ulps, and of a few more steps. */
    private static final double LIBRARY_ERROR = 0x1p-48;

    private Rounding() {}

    /** Tells whether a double is taken to be just what was meant: a whole number, or one of few binary digits. */
    static boolean isExact(double value) {
        return value == 0
                || (Math.abs(value) > TINY && (Double.doubleToRawLongBits(value) & LOW_BITS) == 0)
                || (Math.abs(value) <= 0x1p53 && value == Math.rint(value));
    }

    /**
     * Returns a number that is at most a double, and at most the decimal that the double stands for. Arithmetic reads
     * and writes bounds through this, so that 0.1 + 0.2 can be 0.3.
     */
    static double below(double value) {
        return isExact(value) ? value : Math.nextDown(value);
    }

    static double above(double value) {
        return -below(-value);
    }

    static double addDown(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        double error = (a - (sum - partOfB)) + (b - partOfB);
        return error >= 0 ? sum : Math.nextDown(sum); // an overflow makes the error NaN
    }

    /** Returns no more than what {@link #addDown} falls short of the sum, and nearly all of it. */
    static double lostByAddDown(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        double error = (a - (sum - partOfB)) + (b - partOfB);
        double lost = error >= 0 ? error : addDown(sum - Math.nextDown(sum), error);
        return Double.isFinite(lost) ? lost : 0;
    }

    static double addUp(double a, double b) {
        return -addDown(-a, -b);
    }

    /** Zero times infinity is zero, since an infinite bound is never reached. */
    static double mulDown(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = a * b;
        if (Math.abs(product) < TINY) {
            return (a > 0) == (b > 0) ? Math.max(0, Math.nextDown(product)) : Math.nextDown(product);
        }
        return Math.fma(a, b, -product) >= 0 ? product : Math.nextDown(product);
    }

    static double mulUp(double a, double b) {
        return -mulDown(-a, b);
    }

    /** Divides by a number that is not negative. A divisor of zero or infinity stands for the limit. */
    static double divDown(double a, double b) {
        if (a == 0 || (Double.isInfinite(b) && Double.isFinite(a))) {
            return 0;
        }
        double quotient = a / Math.abs(b);
        boolean isLow = Math.abs(a) > TINY && Math.abs(quotient) > TINY && Math.fma(quotient, b, -a) <= 0;
        return isLow ? quotient : Math.nextDown(quotient);
    }

    static double divUp(double a, double b) {
        return -divDown(-a, b);
    }

    static double sqrtDown(double value) {
        double root = Math.sqrt(value);
        return value > TINY && Math.fma(root, root, -value) <= 0 ? root : Math.max(0, Math.nextDown(root));
    }

    static double sqrtUp(double value) {
        double root = Math.sqrt(value);
        return value == 0 || (value > TINY && Math.fma(root, root, -value) >= 0) ? root : Math.nextUp(root);
    }

    /** Returns a number that is at most the true value of an elementary function, given the computed one. */
    static double libraryDown(double computed) {
        double finite = Math.min(computed, Double.MAX_VALUE);
        return finite - Math.abs(finite) * LIBRARY_ERROR - Double.MIN_NORMAL;
    }

    static double libraryUp(double computed) {
        return -libraryDown(-computed);
    }
}
