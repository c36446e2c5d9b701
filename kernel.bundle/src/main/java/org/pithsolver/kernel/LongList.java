package org.pithsolver.kernel;

import java.util.Arrays;

/** A growing list of {@code long}s, such as atoms, for hot paths that must not box. */
public final class LongList {
    private static final long[] EMPTY = {};

    private long[] items = EMPTY;
    private int size;

    /** Makes an empty list. */
    public LongList() {}

    /** Returns the number of items. */
    public int size() {
        return size;
    }

    /** Returns an item. */
    public long get(int index) {
        return items[index];
    }

    /** Replaces an item. */
    public void set(int index, long item) {
        items[index] = item;
    }

    /** Appends an item. */
    public void add(long item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, Math.max(4, 2 * size));
        }
        items[size++] = item;
    }

    /** Removes and returns the last item. */
    public long pop() {
        return items[--size];
    }

    /** Drops the items from an index on. */
    public void truncate(int newSize) {
        size = newSize;
    }

    /** Sorts the items, ascending. */
    public void sort() {
        Arrays.sort(items, 0, size);
    }

    /** Returns the index of an item in a sorted list, as {@link Arrays#binarySearch(long[], long)} does. */
    public int search(long item) {
        return Arrays.binarySearch(items, 0, size, item);
    }

    /** Returns a copy of the items. */
    public long[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
