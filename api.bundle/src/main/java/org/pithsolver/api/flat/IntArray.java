package org.pithsolver.api.flat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of known integers, unboxed. An empty one stands for an empty array of any sort. */
public final class IntArray implements Term {
    private final long[] values;

    /** Makes an array from a copy of some values. */
    public IntArray(long... values) {
        this.values = values.clone();
    }

    /** Returns the number of elements. */
    public int size() {
        return values.length;
    }

    /** Returns an element, counting from 0. */
    public long get(int index) {
        return values[index];
    }

    /** Returns a copy of the elements. */
    public long[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntArray array && Arrays.equals(values, array.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
