package org.pithsolver.real;

import static org.pithsolver.real.Rounding.divDown;
import static org.pithsolver.real.Rounding.divUp;
import static org.pithsolver.real.Rounding.mulDown;
import static org.pithsolver.real.Rounding.mulUp;

/** z = x * y; for a division, with y &ne; 0. Bounds consistent up to rounding; O(1). */
final class Product extends Narrowing {
    private final Interval x;
    private final Interval y;
    private final Interval z;
    private final boolean isDivision;
    private final Hull hull = new Hull();

    Product(Interval x, Interval y, Interval z, boolean isDivision) {
        super(x, y, z);
        this.x = x;
        this.y = y;
        this.z = z;
        this.isDivision = isDivision;
    }

    @Override
    void filter() {
        if (isDivision || !z.contains(0)) {
            avoidZero(y);
        }
        if (!z.contains(0)) {
            avoidZero(x);
        }
        hull.clear();
        addCorner(low(x), low(y));
        addCorner(low(x), high(y));
        addCorner(high(x), low(y));
        addCorner(high(x), high(y));
        narrow(z, hull);
        if (!x.contains(0) && !y.contains(0)) {
            avoidZero(z);
        }
        divide(x, y, isDivision);
        divide(y, x, false);
    }

    private void avoidZero(Interval factor) {
        for (int side = Interval.LOW; side <= Interval.HIGH; side++) {
            if (factor.bound(side) == 0) {
                raise(factor, side, 0, true);
            }
        }
    }

    private void addCorner(double a, double b) {
        hull.add(mulDown(a, b), mulUp(a, b));
    }

    /** Confines one factor to z over the other, whose positive and negative parts are taken apart. */
    private void divide(Interval quotient, Interval divisor, boolean divisorIsNotZero) {
        if (!divisorIsNotZero && divisor.contains(0) && z.contains(0)) {
            return;
        }
        hull.clear();
        if (divisor.max() > 0) {
            addQuotient(quotient, low(z), high(z), Math.max(0, low(divisor)), high(divisor));
        }
        if (divisor.min() < 0) {
            addQuotient(quotient, -high(z), -low(z), Math.max(0, -high(divisor)), -low(divisor));
        }
        narrow(quotient, hull);
    }

    private void addQuotient(Interval quotient, double from, double to, double small, double large) {
        hull.addWithin(quotient, divDown(from, from >= 0 ? large : small), divUp(to, to >= 0 ? small : large));
    }
}
