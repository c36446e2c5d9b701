package org.pithsolver.globals.extension;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.ValueIndex;

/**
 * The distinct rows of a table that its variables can take, in order. Each value of each column has a number, its
 * slot, and rows are kept as slots.
 */
final class Rows {
    private final int arity;
    private final int count;
    private final int[] slots;
    private final ValueIndex[] indexes;
    private final int[] firstSlot;

    /** Reads rows that stand one after the other in an array, which it overwrites. */
    Rows(IntVar[] x, long[] table) {
        arity = x.length;
        int possible = keepPossible(x, table);
        indexes = new ValueIndex[arity];
        firstSlot = new int[arity + 1];
        int[] unsorted = new int[possible * arity];
        long[] values = new long[possible];
        for (int column = 0; column < arity; column++) {
            for (int row = 0; row < possible; row++) {
                values[row] = table[row * arity + column];
            }
            indexes[column] = ValueIndex.of(values);
            firstSlot[column + 1] = firstSlot[column] + indexes[column].size();
            for (int row = 0; row < possible; row++) {
                unsorted[row * arity + column] = firstSlot[column] + indexes[column].indexOf(values[row]);
            }
        }
        slots = new int[unsorted.length];
        int filled = 0;
        for (int row : sortedOrder(unsorted, possible)) {
            int from = row * arity;
            if (filled == 0 || !Arrays.equals(slots, filled - arity, filled, unsorted, from, from + arity)) {
                System.arraycopy(unsorted, from, slots, filled, arity);
                filled += arity;
            }
        }
        count = filled / arity;
    }

    /** Moves to the front the rows that fit the domains and agree wherever a variable is listed twice. */
    private static int keepPossible(IntVar[] x, long[] table) {
        Map<IntVar, Integer> firstColumn = new IdentityHashMap<>();
        int[] twin = new int[x.length];
        for (int column = 0; column < x.length; column++) {
            Integer earlier = firstColumn.putIfAbsent(x[column], column);
            twin[column] = earlier == null ? column : earlier;
        }
        int kept = 0;
        for (int at = 0; at < table.length; at += x.length) {
            int column = 0;
            while (column < x.length
                    && x[column].contains(table[at + column])
                    && table[at + column] == table[at + twin[column]]) {
                column++;
            }
            if (column == x.length) {
                System.arraycopy(table, at, table, kept++ * x.length, x.length);
            }
        }
        return kept;
    }

    /** A radix sort, last column first. Order brings repeats together, and packs a value's rows into few words. */
    private int[] sortedOrder(int[] cells, int rows) {
        int[] order = new int[rows];
        int[] sorted = new int[rows];
        for (int row = 0; row < rows; row++) {
            order[row] = row;
        }
        for (int column = arity - 1; column >= 0; column--) {
            int[] starts = new int[indexes[column].size() + 1];
            for (int row = 0; row < rows; row++) {
                starts[cells[row * arity + column] - firstSlot[column] + 1]++;
            }
            for (int k = 1; k < starts.length; k++) {
                starts[k] += starts[k - 1];
            }
            for (int row : order) {
                sorted[starts[cells[row * arity + column] - firstSlot[column]]++] = row;
            }
            System.arraycopy(sorted, 0, order, 0, rows);
        }
        return order;
    }

    int count() {
        return count;
    }

    int arity() {
        return arity;
    }

    int slotCount() {
        return firstSlot[arity];
    }

    int slot(int row, int column) {
        return slots[row * arity + column];
    }

    /** Returns the slot of a column's least value; those of the next column start where this one's end. */
    int firstSlot(int column) {
        return firstSlot[column];
    }

    /** Returns the first slot of a column whose value is at least some value, or the slot after the column. */
    int slotFrom(int column, long value) {
        return firstSlot[column] + indexes[column].countBelow(value);
    }

    ValueIndex index(int column) {
        return indexes[column];
    }

    long value(int column, int slot) {
        return indexes[column].value(slot - firstSlot[column]);
    }

    /** Returns the values that a column has. */
    IntSet values(int column) {
        IntSet.Builder values = new IntSet.Builder();
        long[] given = indexes[column].given();
        for (int k = 0; k < indexes[column].size(); k++) {
            if (Bits.has(given, 0, k)) {
                values.add(indexes[column].value(k), indexes[column].value(k));
            }
        }
        return values.build();
    }
}
