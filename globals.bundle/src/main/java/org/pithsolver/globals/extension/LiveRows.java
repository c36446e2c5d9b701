package org.pithsolver.globals.extension;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * The rows of a table that the domains still allow: the reversible sparse bit set of compact-table (Demeulenaere,
 * Hartert, Lecoutre, Perez, Perron, Régin and Schaus 2016), with the values that it was last brought up to date with.
 */
final class LiveRows {
    private final Rows rows;
    private final Supports supports;
    private final ReversibleLongs words;

    /** The places of the words that are not zero come first. */
    private final int[] places;

    private final ReversibleLongs placeCount;
    private final long[] mask;

    /** For each slot, the one of its words where a live row was last found. */
    private final int[] residues;

    /** For each column, the set of the values that may have live rows. */
    private final ReversibleLongs known;

    private final int[] firstKnown;
    private final long[] present;

    LiveRows(Engine engine, Rows rows, Supports supports) {
        int count = Bits.words(rows.count());
        this.rows = rows;
        this.supports = supports;
        words = engine.reversible(count, -1L);
        words.initialize(count - 1, -1L >>> -rows.count());
        places = new int[count];
        for (int place = 0; place < count; place++) {
            places[place] = place;
        }
        placeCount = engine.reversible(1, count);
        mask = new long[count];
        residues = new int[rows.slotCount()];
        firstKnown = new int[rows.arity() + 1];
        for (int column = 0; column < rows.arity(); column++) {
            firstKnown[column + 1] = firstKnown[column] + rows.index(column).words();
        }
        present = new long[firstKnown[rows.arity()]];
        known = engine.reversible(present.length, 0);
        for (int column = 0; column < rows.arity(); column++) {
            long[] given = rows.index(column).given();
            for (int word = 0; word < given.length; word++) {
                known.initialize(firstKnown[column] + word, given[word]);
            }
        }
    }

    boolean isEmpty() {
        return placeCount.get(0) == 0;
    }

    /** Returns one word of the set of a column's values that may have live rows. */
    long known(int column, int word) {
        return known.get(firstKnown[column] + word);
    }

    /** Notes that some values, all within one word, have no live row. */
    void forget(int column, int word, long values) {
        if ((known(column, word) & values) != 0) {
            known.set(firstKnown[column] + word, known(column, word) & ~values);
        }
    }

    /** Drops the rows of the values that a column has lost, by way of those or of the rest, whichever are fewer. */
    boolean update(int column, IntVar x) {
        ValueIndex index = rows.index(column);
        int first = firstKnown[column];
        int width = firstKnown[column + 1] - first;
        int lost = 0;
        int kept = 0;
        for (int word = 0; word < width; word++) {
            long before = known.get(first + word);
            present[word] = before == 0 ? 0 : index.present(x, word, before);
            lost += Long.bitCount(before ^ present[word]);
            kept += Long.bitCount(present[word]);
        }
        if (lost == 0) {
            return false;
        }
        int count = placeCount.getInt(0);
        for (int k = 0; k < count; k++) {
            mask[places[k]] = 0;
        }
        for (int word = 0; word < width; word++) {
            long before = known.get(first + word);
            for (long rest = lost < kept ? before ^ present[word] : present[word]; rest != 0; rest &= rest - 1) {
                addToMask(rows.firstSlot(column) + Bits.lowest(word, rest), count);
            }
            if (before != present[word]) {
                known.set(first + word, present[word]);
            }
        }
        intersect(lost < kept ? -1L : 0, count);
        return true;
    }

    private void addToMask(int slot, int count) {
        long[] bits = supports.bits(slot);
        if (supports.isSparse(slot)) {
            for (int kept = 0; kept < bits.length; kept++) {
                mask[supports.place(slot, kept)] |= bits[kept];
            }
        } else {
            for (int k = 0; k < count; k++) {
                mask[places[k]] |= bits[places[k]];
            }
        }
    }

    private void intersect(long flip, int count) {
        int left = count;
        for (int k = count - 1; k >= 0; k--) {
            int place = places[k];
            long before = words.get(place);
            long after = before & (mask[place] ^ flip);
            if (after != before) {
                words.set(place, after);
                if (after == 0) {
                    places[k] = places[--left];
                    places[left] = place;
                }
            }
        }
        if (left != count) {
            placeCount.set(0, left);
        }
    }

    /** Tells whether a slot, which has rows, has a live one. */
    boolean supports(int slot) {
        long[] bits = supports.bits(slot);
        int residue = residues[slot];
        if ((words.get(supports.place(slot, residue)) & bits[residue]) != 0) {
            return true;
        }
        boolean sparse = supports.isSparse(slot);
        for (int k = (sparse ? bits.length : placeCount.getInt(0)) - 1; k >= 0; k--) {
            int kept = sparse ? k : places[k];
            if ((words.get(supports.place(slot, kept)) & bits[kept]) != 0) {
                residues[slot] = kept;
                return true;
            }
        }
        return false;
    }

    /** Returns the number of a column's least value with a live row, of which there is one, and forgets the smaller. */
    int leastSupported(int column) {
        for (int word = 0; ; word++) {
            for (long rest = known(column, word); rest != 0; rest &= rest - 1) {
                if (supports(rows.firstSlot(column) + Bits.lowest(word, rest))) {
                    forget(column, word, ~rest);
                    return Bits.lowest(word, rest);
                }
            }
            forget(column, word, -1L);
        }
    }

    /** Returns the number of a column's greatest value with a live row, and forgets the greater. */
    int greatestSupported(int column) {
        for (int word = rows.index(column).words() - 1; ; word--) {
            for (long rest = known(column, word); rest != 0; rest ^= Long.highestOneBit(rest)) {
                int greatest = Bits.lowest(word, Long.highestOneBit(rest));
                if (supports(rows.firstSlot(column) + greatest)) {
                    forget(column, word, ~rest);
                    return greatest;
                }
            }
            forget(column, word, -1L);
        }
    }

    long count() {
        long count = 0;
        for (int k = placeCount.getInt(0) - 1; k >= 0; k--) {
            count += Long.bitCount(words.get(places[k]));
        }
        return count;
    }

    /** Counts the live rows of a slot. */
    long count(int slot) {
        long[] bits = supports.bits(slot);
        long count = 0;
        for (int kept = 0; kept < bits.length; kept++) {
            count += Long.bitCount(words.get(supports.place(slot, kept)) & bits[kept]);
        }
        return count;
    }
}
