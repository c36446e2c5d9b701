package org.pithsolver.api.variable;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one variable's [x = v] flags, in order of value. Few flags on a wide range are a sorted list; otherwise
 * there is a slot for each value. Either way a slot holds a cell, or 0 for no flag.
 */
final class FlagTable {
    private static final int ALWAYS_DENSE = 256;
    private static final int DENSE_RATIO = 16;

    private final int low;
    private final long span;
    private int[] cells;

    /** The value of each slot, or null when slot i stands for low + i. */
    private int @Nullable [] values;

    private int size;

    FlagTable(int low, int high) {
        this.low = low;
        this.span = (long) high - low + 1;
        if (span <= ALWAYS_DENSE) {
            size = (int) span;
            cells = new int[size];
        } else {
            cells = new int[4];
            values = new int[4];
        }
    }

    int size() {
        return size;
    }

    /** Returns the first slot whose value is at least this one, which is in the variable's first range. */
    int slotOf(int value) {
        if (values == null) {
            return value - low;
        }
        int found = Arrays.binarySearch(values, 0, size, value);
        return found >= 0 ? found : ~found;
    }

    int valueAt(int slot) {
        return values == null ? low + slot : values[slot];
    }

    int cellAt(int slot) {
        return cells[slot];
    }

    int cellOf(int value) {
        if (values == null) {
            return cells[value - low];
        }
        int found = Arrays.binarySearch(values, 0, size, value);
        return found >= 0 ? cells[found] : 0;
    }

    void put(int value, int cell) {
        if (values != null && (long) size * DENSE_RATIO >= span) {
            spread(values);
        }
        int slot = slotOf(value);
        if (values != null) {
            if (size == cells.length) {
                cells = Arrays.copyOf(cells, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            System.arraycopy(cells, slot, cells, slot + 1, size - slot);
            System.arraycopy(values, slot, values, slot + 1, size - slot);
            values[slot] = value;
            size++;
        }
        cells[slot] = cell;
    }

    private void spread(int[] listed) {
        int[] dense = new int[(int) span];
        for (int slot = 0; slot < size; slot++) {
            dense[listed[slot] - low] = cells[slot];
        }
        cells = dense;
        values = null;
        size = dense.length;
    }
}
