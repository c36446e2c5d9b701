package org.pithsolver.globals.extension;

import java.util.Arrays;
import org.pithsolver.globals.values.Bits;

/**
 * For each slot of a table, the set of its rows as words of bits. A set that is mostly empty keeps only its other words,
 * with their places, so memory follows the size of the table and not rows times values.
 */
final class Supports {
    private static final int SPARSE_RATIO = 4;
    private static final int[] EVERY_PLACE = {};

    private final long[][] bits;
    private final int[][] places;

    Supports(Rows rows) {
        int words = Bits.words(rows.count());
        int[] used = new int[rows.slotCount()];
        int[] lastWord = new int[used.length];
        Arrays.fill(lastWord, -1);
        for (int row = 0; row < rows.count(); row++) {
            for (int column = 0; column < rows.arity(); column++) {
                int slot = rows.slot(row, column);
                used[slot] += lastWord[slot] == row >>> 6 ? 0 : 1;
                lastWord[slot] = row >>> 6;
            }
        }
        bits = new long[used.length][];
        places = new int[used.length][];
        for (int slot = 0; slot < used.length; slot++) {
            boolean sparse = used[slot] * SPARSE_RATIO < words;
            bits[slot] = new long[sparse ? used[slot] : words];
            places[slot] = sparse ? new int[used[slot]] : EVERY_PLACE;
            used[slot] = 0;
        }
        for (int row = 0; row < rows.count(); row++) {
            for (int column = 0; column < rows.arity(); column++) {
                int slot = rows.slot(row, column);
                if (isSparse(slot) && (used[slot] == 0 || places[slot][used[slot] - 1] != row >>> 6)) {
                    places[slot][used[slot]++] = row >>> 6;
                }
                bits[slot][isSparse(slot) ? used[slot] - 1 : row >>> 6] |= 1L << row;
            }
        }
    }

    boolean isSparse(int slot) {
        return places[slot] != EVERY_PLACE;
    }

    /** Returns the words that are kept for a slot. The caller only reads them. */
    long[] bits(int slot) {
        return bits[slot];
    }

    /** Returns which word of the rows one of a slot's kept words is. */
    int place(int slot, int kept) {
        return isSparse(slot) ? places[slot][kept] : kept;
    }
}
