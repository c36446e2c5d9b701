package org.pithsolver.real;

import static org.pithsolver.real.Rounding.divDown;
import static org.pithsolver.real.Rounding.divUp;
import static org.pithsolver.real.Rounding.libraryDown;
import static org.pithsolver.real.Rounding.libraryUp;

/**
 * z = x to the power y, where a negative x needs a whole y, zero needs y &ge; 0, and 0 to the 0 is 1. For a fixed y it
 * is bounds consistent up to rounding; O(1).
 */
final class Power extends Narrowing {
    /** Whole exponents up to this are multiplied out, which is exact for short numbers. */
    private static final int MULTIPLIED = 8;

    private final Interval x;
    private final Interval y;
    private final Interval z;
    private final Hull bases = new Hull();
    private final Hull exponents = new Hull();
    private final Hull results = new Hull();
    private final Hull image = new Hull();

    Power(Interval x, Interval y, Interval z) {
        super(x, y, z);
        this.x = x;
        this.y = y;
        this.z = z;
    }

    @Override
    void filter() {
        bases.clear();
        exponents.clear();
        results.clear();
        if (x.max() >= 0) {
            addPiece(1, 1, low(y), high(y));
        }
        double first = Math.ceil(low(y));
        double last = Math.floor(high(y));
        if (x.min() < 0 && first <= last) {
            if (first < last || first % 2 == 0) {
                addPiece(-1, 1, first, last);
            }
            if (first < last || first % 2 != 0) {
                addPiece(-1, -1, first, last);
            }
        }
        narrow(x, bases);
        narrow(y, exponents);
        narrow(z, results);
    }

    /** Adds what is possible with given signs of x and z, and a range of exponents. It works on magnitudes. */
    private void addPiece(int xSign, int zSign, double from, double to) {
        double small = Math.max(0, xSign > 0 ? low(x) : -high(x));
        double large = xSign > 0 ? high(x) : -low(x);
        if (large == 0 && to < 0) {
            return;
        }
        powers(small, large, from, to);
        double least = Math.max(image.low, zSign > 0 ? low(z) : -high(z));
        double most = Math.min(image.high, zSign > 0 ? high(z) : -low(z));
        if (least > most) {
            return;
        }
        if (from > 0 || to < 0) {
            int sign = from > 0 ? 1 : -1;
            double slow = divDown(1, Math.max(sign * from, sign * to));
            double fast = divUp(1, Math.min(sign * from, sign * to));
            powers(least, most, sign * slow, sign * fast);
            small = Math.max(small, image.low);
            large = Math.min(large, image.high);
        }
        if (small <= large) {
            bases.add(xSign > 0 ? small : -large, xSign > 0 ? large : -small);
            exponents.add(from, to);
            results.add(zSign > 0 ? least : -most, zSign > 0 ? most : -least);
        }
    }

    /** A power of a base that is not negative is monotone in each argument, so its extremes are at the corners. */
    private void powers(double small, double large, double one, double other) {
        image.clear();
        addCorner(small, one);
        addCorner(large, one);
        if (other != one) {
            addCorner(small, other);
            addCorner(large, other);
        }
    }

    private void addCorner(double base, double exponent) {
        if (base == 1 || exponent == 0) {
            image.add(1, 1);
        } else if (base == 0 && exponent > 0) {
            image.add(0, 0);
        } else if (exponent == 0.5) {
            image.add(Rounding.sqrtDown(base), Rounding.sqrtUp(base));
        } else if (exponent > 0 && exponent <= MULTIPLIED && exponent == Math.rint(exponent)) {
            double low = 1;
            double high = 1;
            for (int i = 0; i < exponent; i++) {
                low = Rounding.mulDown(low, base);
                high = Rounding.mulUp(high, base);
            }
            image.add(low, high);
        } else {
            double power = Math.pow(Math.abs(base), exponent);
            image.add(Math.max(0, libraryDown(power)), libraryUp(power));
        }
    }
}
