package org.pithsolver.kernel;

/**
 * Atoms: the facts "cell &ge; threshold", each packed in a {@code long}. An atom needs no creation, and it is also the
 * reason that consists of itself alone.
 */
public final class Atoms {
    /** The largest value that a cell can hold; its negation is the smallest. */
    public static final int MAX_VALUE = Integer.MAX_VALUE - 1;

    /** The atom that always holds. */
    public static final long TRUE = 0L;

    /** The atom that never holds. */
    public static final long FALSE = (1L << 32) | 1L;

    /** Not an atom: what a method returns when it has none to give. */
    public static final long NONE = -1L;

    static final int MAX_CELLS = 1 << 30;

    private Atoms() {}

    /** Returns "cell &ge; threshold". */
    public static long of(int cell, int threshold) {
        return ((long) cell << 32) | (threshold & 0xFFFF_FFFFL);
    }

    /** Returns "cell &ge; threshold", where a threshold beyond what cells hold becomes the nearest one as strong. */
    public static long clamped(int cell, long threshold) {
        return of(cell, (int) Math.max(-MAX_VALUE, Math.min(MAX_VALUE + 1L, threshold)));
    }

    /** Returns the cell that an atom speaks of. */
    public static int cell(long atom) {
        return (int) (atom >>> 32);
    }

    /** Returns the value that the cell must reach for the atom to hold. */
    public static int threshold(long atom) {
        return (int) atom;
    }

    /** Returns the negation, which is an atom on the other cell of the pair. */
    public static long not(long atom) {
        return of(cell(atom) ^ 1, 1 - threshold(atom));
    }

    /** Returns an atom as text, for messages. */
    public static String toString(long atom) {
        int cell = cell(atom);
        return "#" + (cell >> 1) + ((cell & 1) == 0 ? " >= " + threshold(atom) : " <= " + -threshold(atom));
    }
}
