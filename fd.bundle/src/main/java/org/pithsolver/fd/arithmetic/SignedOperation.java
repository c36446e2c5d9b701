package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxation;

/** Multiplication, division and remainder: the size of z follows from the sizes of x and y, its sign from their signs. */
abstract class SignedOperation extends Operation {
    /** Tests a box in which x is not negative and y is positive; z is not negative either. */
    abstract boolean mayHoldPositive(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax);

    /** Tells whether negating y negates z. Negating x always does. */
    abstract boolean isOddInY();

    @Override
    boolean mayHold(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax) {
        if (yMax > 0 && mayHoldAnyX(xMin, xMax, Math.max(1, yMin), yMax, zMin, zMax)) {
            return true;
        }
        boolean odd = isOddInY();
        return yMin < 0 && mayHoldAnyX(xMin, xMax, Math.max(1, -yMax), -yMin, odd ? -zMax : zMin, odd ? -zMin : zMax);
    }

    private boolean mayHoldAnyX(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax) {
        if (xMax >= 0 && zMax >= 0 && mayHoldPositive(Math.max(0, xMin), xMax, yMin, yMax, Math.max(0, zMin), zMax)) {
            return true;
        }
        return xMin < 0
                && zMin <= 0
                && mayHoldPositive(Math.max(1, -xMax), -xMin, yMin, yMax, Math.max(0, -zMax), -zMin);
    }

    /** States rules for when an atom holds, which need cover only one sign of x and of y. */
    abstract void relaxOneSign(long control, IntVar x, IntVar y, IntVar z, Relaxation rules);

    @Override
    void relax(long control, IntVar x, IntVar y, IntVar z, Relaxation rules) {
        IntVar turned = isOddInY() ? z.negate() : z;
        relaxOneSign(control, x, y, z, rules);
        relaxOneSign(control, x.negate(), y, z.negate(), rules);
        relaxOneSign(control, x, y.negate(), turned, rules);
        relaxOneSign(control, x.negate(), y.negate(), turned.negate(), rules);
    }

    private static void relaxSize(long control, IntVar x, IntVar z, Relaxation rules) {
        rules.when(control).le(z, x);
        if (x.min() >= 0) {
            rules.when(x.ge(0)).end();
        } else {
            rules.le(z, x.negate()).end();
        }
    }

    /** z = x * y. */
    static final class Product extends SignedOperation {
        @Override
        long apply(long x, long y) {
            return x * y;
        }

        @Override
        boolean isOddInY() {
            return true;
        }

        @Override
        boolean mayHold(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax) {
            boolean zeroFactor = (xMin <= 0 && xMax >= 0) || (yMin <= 0 && yMax >= 0);
            return (zeroFactor && zMin <= 0 && zMax >= 0) || super.mayHold(xMin, xMax, yMin, yMax, zMin, zMax);
        }

        @Override
        boolean mayHoldPositive(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax) {
            return xMax > 0 && Math.max(1, xMin) * yMin <= zMax && xMax * yMax >= zMin;
        }

        @Override
        void relaxOneSign(long control, IntVar x, IntVar y, IntVar z, Relaxation rules) {
            relaxFactor(control, x, y, z, rules);
            relaxFactor(control, y, x, z, rules);
        }

        /** z is at least x times the minimum of y, or if x may be negative, times one of the two bounds of y. */
        private static void relaxFactor(long control, IntVar x, IntVar y, IntVar z, Relaxation rules) {
            rules.when(control).when(y.geMin()).plus(y.min(), x).plus(-1, z).atMost(0);
            if (y.isFixed()) {
                rules.when(y.leMax());
            } else if (x.max() > 0 && x.min() < 0) {
                rules.when(y.leMax()).plus(y.max(), x).plus(-1, z).atMost(0);
            } else {
                rules.when(x.ge(0));
            }
            rules.end();
        }
    }

    /** z = x / y, rounded towards zero. */
    static final class Quotient extends SignedOperation {
        @Override
        long apply(long x, long y) {
            return y == 0 ? UNDEFINED : x / y;
        }

        @Override
        boolean isOddInY() {
            return true;
        }

        @Override
        boolean mayHoldPositive(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax) {
            return zMin * yMin <= xMax && (zMax + 1) * yMax > xMin;
        }

        /** z is at most the size of x. With x and y not negative, y * z &le; x &lt; y * (z + 1). */
        @Override
        void relaxOneSign(long control, IntVar x, IntVar y, IntVar z, Relaxation rules) {
            relaxSize(control, x, z, rules);
            if (x.min() >= 0 && y.min() >= 0) {
                rules.when(control).when(x.ge(0)).when(y.geMin());
                rules.plus(y.min(), z).plus(-1, x).atMost(0).end();
                rules.when(control).when(x.ge(0)).when(y.ge(0)).when(y.leMax());
                rules.plus(1, x).plus(-y.max(), z).atMost(y.max() - 1).end();
                rules.when(control).when(x.ge(0)).when(y.ge(0)).when(z.geMin());
                rules.plus(z.min(), y).plus(-1, x).atMost(0).end();
                rules.when(control).when(x.ge(0)).when(y.ge(0)).when(z.leMax());
                rules.plus(1, x).plus(-z.max() - 1, y).atMost(-1).end();
            } else if (y.isFixed() && y.min() > 0) {
                rules.when(control).when(y.geMin()).when(y.leMax());
                rules.plus(1, x).plus(-y.min(), z).atMost(y.min() - 1).end();
            }
        }
    }

    /** z = x - y * (x / y), which has the sign of x. */
    static final class Remainder extends SignedOperation {
        @Override
        long apply(long x, long y) {
            return y == 0 ? UNDEFINED : x % y;
        }

        @Override
        boolean isOddInY() {
            return false;
        }

        /** Tries the smallest quotient with which y and z can reach x. */
        @Override
        boolean mayHoldPositive(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax) {
            long zHigh = Math.min(zMax, yMax - 1);
            long quotient = xMin <= zHigh ? 0 : (xMin - zHigh - 1) / yMax + 1;
            return zMin <= zHigh && quotient * Math.max(yMin, zMin + 1) + zMin <= xMax;
        }

        /** z is below the size of y, and at most that of x. With x and y not negative, x is z, or at least z + y. */
        @Override
        void relaxOneSign(long control, IntVar x, IntVar y, IntVar z, Relaxation rules) {
            rules.when(control).plus(1, z).plus(-1, y).atMost(-1);
            rules.plus(1, z).plus(1, y).atMost(-1).end();
            relaxSize(control, x, z, rules);
            rules.when(control).when(x.ge(0)).when(y.ge(0)).le(x, z);
            rules.plus(1, z).plus(1, y).plus(-1, x).atMost(0).end();
        }
    }
}
