package org.pithsolver.fd.arithmetic;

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
    }
}
