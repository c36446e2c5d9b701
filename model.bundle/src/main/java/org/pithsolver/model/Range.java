package org.pithsolver.model;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;

/** Consecutive integers, as an immutable list: what loops, sums, quantifiers and searches range over. */
public final class Range extends AbstractList<Integer> implements RandomAccess {
    private final int low;
    private final int size;

    private Range(int low, int size) {
        this.low = low;
        this.size = size;
    }

    /** Returns the integers from one to another, inclusive; none if the second is smaller. */
    public static Range of(int low, int high) {
        long size = Math.max(0, (long) high - low + 1);
        if (size > Integer.MAX_VALUE) {
            throw new ModelException("the range " + low + ".." + high + " is too long for a list");
        }
        return new Range(low, (int) size);
    }

    /** Returns 0 to {@code count - 1}: the indices of an array of that length. */
    public static Range below(int count) {
        return new Range(0, Math.max(0, count));
    }

    /** Returns the same integers as a set. */
    public IntSet toSet() {
        return IntSet.range(low, (long) low + size - 1);
    }

    @Override
    public Integer get(int index) {
        return low + Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String toString() {
        return low + ".." + ((long) low + size - 1);
    }
}
