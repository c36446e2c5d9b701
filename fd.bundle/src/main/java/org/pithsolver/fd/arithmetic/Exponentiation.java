package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxation;

/** z = x ^ y, as MiniZinc has it: 0 ^ 0 is 1, and for y below zero z is 1 div x ^ -y. Its test of a box is exact. */
final class Exponentiation extends Operation {
    /** From this exponent on, only the powers of -1, 0 and 1 are in range, and those follow its parity. */
    private static final long PERIODIC = 32;

    @Override
    long apply(long x, long y) {
        if (y >= 0) {
            return Powers.raise(x, y);
        }
        return x == 0 ? UNDEFINED : 1 / Powers.raise(x, -y);
    }

    @Override
    boolean mayHold(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax) {
        if (within(0, yMin, yMax) && within(1, zMin, zMax)) {
            return true;
        }
        if (yMin < 0 && mayInvert(xMin, xMax, yMin, Math.min(-1, yMax), zMin, zMax)) {
            return true;
        }
        long last = Math.min(yMax, Math.max(yMin, PERIODIC) + 1);
        for (long exponent = Math.max(1, yMin); exponent <= last; exponent++) {
            boolean odd = (exponent & 1) == 1;
            if (hasPower(xMin, xMax, exponent, zMin, zMax)
                    || hasPower(-xMax, -xMin, exponent, odd ? -zMax : zMin, odd ? -zMin : zMax)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayInvert(long xMin, long xMax, long yMin, long yMax, long zMin, long zMax) {
        boolean odd = yMin < yMax || (yMin & 1) == 1;
        boolean even = yMin < yMax || (yMin & 1) == 0;
        return ((xMin < -1 || xMax > 1) && within(0, zMin, zMax))
                || ((within(1, xMin, xMax) || (even && within(-1, xMin, xMax))) && within(1, zMin, zMax))
                || (odd && within(-1, xMin, xMax) && within(-1, zMin, zMax));
    }

    /** Tells whether a base that is not negative has its power within bounds. */
    private static boolean hasPower(long xMin, long xMax, long exponent, long zMin, long zMax) {
        if (xMax < 0 || Powers.raise(xMax, exponent) < zMin) {
            return false;
        }
        long power = Powers.raise(Math.max(0, xMin), exponent);
        if (power < zMin) {
            power = Powers.raise(Powers.floorRoot(zMin - 1, exponent) + 1, exponent);
        }
        return power <= zMax;
    }

    private static boolean within(long value, long min, long max) {
        return min <= value && value <= max;
    }

    /** Higher powers grow too fast to creep. */
    @Override
    void relax(long control, IntVar x, IntVar y, IntVar z, Relaxation rules) {
        rules.when(control).when(y.ge(1)).when(x.ge(0)).le(x, z).end();
        rules.when(control).when(y.ge(1)).when(y.le(1)).le(x, z).end();
        rules.when(control).when(y.ge(1)).when(y.le(1)).le(z, x).end();
    }
}
