package org.pithsolver.clause;

import java.util.Arrays;
import org.pithsolver.kernel.LongList;

/**
 * Clauses of three or more atoms, end to end in one array. A clause is known by its offset, and is two header words and
 * then its atoms, of which the first two are watched.
 */
final class ClauseArena {
    static final int HEADER = 2;
    static final int GONE = -1;

    private static final long LEARNT = 1L << 16;
    private static final long DELETED = 1L << 17;
    private static final long VIVIFIED = 1L << 18;
    private static final long LBD_MASK = 0xFFFF;
    private static final long LOW_WORD = 0xFFFF_FFFFL;

    private long[] words = new long[16];
    private int end;

    /** The array itself, for the propagation loop. Adding a clause may replace it. */
    long[] words() {
        return words;
    }

    int end() {
        return end;
    }

    int next(int clause) {
        return clause + HEADER + size(clause);
    }

    int add(LongList atoms, boolean learnt, int lbd) {
        int clause = end;
        end = Math.addExact(end, HEADER + atoms.size());
        if (end > words.length) {
            words = Arrays.copyOf(words, Math.max(end, words.length + (words.length >> 1)));
        }
        words[clause] = header(atoms.size(), 2);
        words[clause + 1] = (learnt ? LEARNT : 0) | Math.min(lbd, LBD_MASK);
        for (int i = 0; i < atoms.size(); i++) {
            words[clause + HEADER + i] = atoms.get(i);
        }
        return clause;
    }

    /** Packs a clause's size with the place where its last search for a watch ended. */
    static long header(int size, int scan) {
        return ((long) scan << 32) | size;
    }

    static int sizeIn(long header) {
        return (int) header;
    }

    static int scanIn(long header) {
        return (int) (header >>> 32);
    }

    int size(int clause) {
        return sizeIn(words[clause]);
    }

    long atom(int clause, int index) {
        return words[clause + HEADER + index];
    }

    boolean isLearnt(int clause) {
        return (words[clause + 1] & LEARNT) != 0;
    }

    boolean isDeleted(int clause) {
        return (words[clause + 1] & DELETED) != 0;
    }

    void setDeleted(int clause, boolean deleted) {
        words[clause + 1] = deleted ? words[clause + 1] | DELETED : words[clause + 1] & ~DELETED;
    }

    boolean isVivified(int clause) {
        return (words[clause + 1] & VIVIFIED) != 0;
    }

    void markVivified(int clause) {
        words[clause + 1] |= VIVIFIED;
    }

    int lbd(int clause) {
        return (int) (words[clause + 1] & LBD_MASK);
    }

    float activity(int clause) {
        return Float.intBitsToFloat((int) (words[clause + 1] >>> 32));
    }

    void setActivity(int clause, float activity) {
        words[clause + 1] = ((long) Float.floatToRawIntBits(activity) << 32) | (words[clause + 1] & LOW_WORD);
    }

    /**
     * Works out where each clause will be once the deleted ones are squeezed out. Until {@link #compact}, that takes the
     * place of the scan position, and only {@link #destination} may be asked.
     */
    void planCompaction() {
        int free = 0;
        for (int clause = 0; clause < end; clause = next(clause)) {
            words[clause] = header(size(clause), isDeleted(clause) ? GONE : free);
            free += isDeleted(clause) ? 0 : HEADER + size(clause);
        }
    }

    int destination(int clause) {
        return scanIn(words[clause]);
    }

    void compact() {
        int free = 0;
        int clause = 0;
        while (clause < end) {
            int size = size(clause);
            if (!isDeleted(clause)) {
                System.arraycopy(words, clause, words, free, HEADER + size);
                words[free] = header(size, 2);
                free += HEADER + size;
            }
            clause += HEADER + size;
        }
        end = free;
    }

    /** Gives unused memory back. */
    void trim() {
        words = Arrays.copyOf(words, end + 1024);
    }
}
