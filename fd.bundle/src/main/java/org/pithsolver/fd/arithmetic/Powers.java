package org.pithsolver.fd.arithmetic;

/** Integer powers and roots that do not wrap. */
final class Powers {
    /** What stands for any larger power. It is beyond the range of every variable. */
    private static final long HUGE = 1L << 32;

    private Powers() {}

    /** Returns a power with an exponent that is not negative, of a base of at most 2^31, cut short at 2^32. */
    static long raise(long base, long exponent) {
        long size = Math.abs(base);
        long power = exponent == 0 ? 1 : size;
        for (long left = exponent - 1; left > 0 && size > 1 && power < HUGE; left--) {
            power *= size;
        }
        power = Math.min(power, HUGE);
        return base < 0 && (exponent & 1) == 1 ? -power : power;
    }

    /** Returns the largest integer whose positive power is at most a value from 0 to 2^31. */
    static long floorRoot(long value, long exponent) {
        long root = (long) (exponent == 2 ? Math.sqrt((double) value) : Math.pow((double) value, 1.0 / exponent));
        while (raise(root, exponent) > value) {
            root--;
        }
        while (raise(root + 1, exponent) <= value) {
            root++;
        }
        return root;
    }
}
