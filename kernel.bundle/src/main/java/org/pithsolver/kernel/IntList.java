package org.pithsolver.kernel;

import java.util.Arrays;

/** A growing list of {@code int}s, for hot paths that must not box. */
public final class IntList {
    private static final int[] EMPTY = {};

    private int[] items = EMPTY;
    private int size;

    /** Makes an empty list. */
    public IntList() {}

    /** Returns the number of items. */
    public int size() {
        return size;
    }

    /** Returns an item. */
    public int get(int index) {
        return items[index];
    }

    /** Replaces an item. */
    public void set(int index, int item) {
        items[index] = item;
    }

    /** Appends an item. */
    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, Math.max(4, 2 * size));
        }
        items[size++] = item;
    }

    /** Removes and returns the last item. */
    public int pop() {
        return items[--size];
    }

    /** Drops the items from an index on. */
    public void truncate(int newSize) {
        size = newSize;
    }

    /** Returns a copy of the items. */
    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
