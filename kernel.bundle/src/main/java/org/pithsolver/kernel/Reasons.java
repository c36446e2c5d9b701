package org.pithsolver.kernel;

/**
 * Reasons: why an atom holds, packed in a {@code long}. A reason is an atom, a clause, a span of {@link Premises}, or
 * an {@link Explainer} with a payload. Spans last until the search backtracks over the place where they were made.
 */
public final class Reasons {
    /** The reason of an atom that was chosen rather than inferred. */
    public static final long DECISION = -2L;

    /** The reason of an atom that the constraint implies with no premise. */
    public static final long GIVEN = Atoms.TRUE;

    static final int ATOM = 0;
    static final int CLAUSE = 1;
    static final int SPAN = 2;
    static final int LAZY = 3;

    private static final int TAG_SHIFT = 62;
    private static final int HIGH_MASK = (1 << 30) - 1;

    private Reasons() {}

    /** Returns the reason that the clause store's clause with this reference gives. */
    public static long clause(int reference) {
        return pack(CLAUSE, 0, reference);
    }

    /** Returns the reason that a {@linkplain Ledger#register registered} explainer gives when told this payload. */
    public static long lazy(int explainer, int payload) {
        return pack(LAZY, explainer, payload);
    }

    /** Tells whether a reason is a single atom. */
    public static boolean isAtom(long reason) {
        return tag(reason) == ATOM;
    }

    /** Tells whether a reason is a clause. */
    public static boolean isClause(long reason) {
        return tag(reason) == CLAUSE;
    }

    /** Tells whether a reason is an explainer's. */
    public static boolean isLazy(long reason) {
        return tag(reason) == LAZY && reason != DECISION;
    }

    /** Returns the number of the explainer that gives a {@linkplain #isLazy lazy} reason. */
    public static int explainer(long reason) {
        return high(reason);
    }

    /** Returns a clause's reference, or an explainer's payload. */
    public static int payload(long reason) {
        return (int) reason;
    }

    static long span(int start, int length) {
        return pack(SPAN, length, start);
    }

    static int tag(long reason) {
        return (int) (reason >>> TAG_SHIFT);
    }

    /** A span's length, or an explainer's number. */
    static int high(long reason) {
        return (int) (reason >>> 32) & HIGH_MASK;
    }

    private static long pack(int tag, int high, int low) {
        return ((long) tag << TAG_SHIFT) | ((long) high << 32) | (low & 0xFFFF_FFFFL);
    }
}
