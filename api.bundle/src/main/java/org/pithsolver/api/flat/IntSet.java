package org.pithsolver.api.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.LongList;

/** An immutable set of integers, kept as ascending ranges, so that its memory does not follow its span. */
public final class IntSet {
    /** The set with no element. */
    public static final IntSet EMPTY = new IntSet(new long[0]);

    /** The ends of the ranges, which neither overlap nor touch. */
    private final long[] ends;

    private IntSet(long[] ends) {
        this.ends = ends;
    }

    /** Returns the integers from one to another, inclusive; none if the second is smaller. */
    public static IntSet range(long low, long high) {
        return low > high ? EMPTY : new IntSet(new long[] {low, high});
    }

    /** Returns the set of some values, which may repeat and come in any order. */
    public static IntSet of(long... values) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        LongList ends = new LongList();
        for (long value : sorted) {
            append(ends, value, value);
        }
        return new IntSet(ends.toArray());
    }

    /** Collects ranges, which may overlap and come in any order. */
    public static final class Builder {
        private final List<long[]> ranges = new ArrayList<>();

        /** Makes a builder of the empty set. */
        public Builder() {}

        /** Adds the integers from one to another, inclusive. */
        public Builder add(long low, long high) {
            if (low <= high) {
                ranges.add(new long[] {low, high});
            }
            return this;
        }

        /** Returns the set so far. */
        public IntSet build() {
            ranges.sort(Arrays::compare);
            LongList ends = new LongList();
            for (long[] range : ranges) {
                append(ends, range[0], range[1]);
            }
            return new IntSet(ends.toArray());
        }
    }

    /** Adds a range that starts no earlier than the last one. */
    private static void append(LongList ends, long low, long high) {
        int last = ends.size() - 1;
        if (last > 0 && (low <= ends.get(last) || low - 1 == ends.get(last))) {
            ends.set(last, Math.max(high, ends.get(last)));
        } else {
            ends.add(low);
            ends.add(high);
        }
    }

    /** Tells whether there is no element. */
    public boolean isEmpty() {
        return ends.length == 0;
    }

    /** Returns the number of maximal ranges. */
    public int rangeCount() {
        return ends.length / 2;
    }

    /** Returns the first element of a range. */
    public long low(int range) {
        return ends[2 * range];
    }

    /** Returns the last element of a range. */
    public long high(int range) {
        return ends[2 * range + 1];
    }

    /** Returns the smallest element, of a set that has one. */
    public long min() {
        requireElement();
        return ends[0];
    }

    /** Returns the largest element, of a set that has one. */
    public long max() {
        requireElement();
        return ends[ends.length - 1];
    }

    private void requireElement() {
        if (isEmpty()) {
            throw new NoSuchElementException("the set is empty");
        }
    }

    /** Returns the number of elements, or {@link Long#MAX_VALUE} if there are more than that. */
    public long size() {
        long size = 0;
        for (int i = 0; i < ends.length; i += 2) {
            long width = ends[i + 1] - ends[i];
            if (width < 0 || width >= Long.MAX_VALUE - size) {
                return Long.MAX_VALUE;
            }
            size += width + 1;
        }
        return size;
    }

    /** Tells whether a value is an element. */
    public boolean contains(long value) {
        int found = Arrays.binarySearch(ends, value);
        return found >= 0 || (~found & 1) == 1;
    }

    /** Returns the elements, ascending. */
    public long[] toArray() {
        long[] values = new long[Math.toIntExact(size())];
        int count = 0;
        for (int range = 0; range < rangeCount(); range++) {
            for (long step = 0; step <= high(range) - low(range); step++) {
                values[count++] = low(range) + step;
            }
        }
        return values;
    }

    /** Returns the elements of either set. */
    public IntSet union(IntSet other) {
        LongList merged = new LongList();
        int mine = 0;
        int theirs = 0;
        while (mine < rangeCount() || theirs < other.rangeCount()) {
            if (theirs == other.rangeCount() || (mine < rangeCount() && low(mine) <= other.low(theirs))) {
                append(merged, low(mine), high(mine));
                mine++;
            } else {
                append(merged, other.low(theirs), other.high(theirs));
                theirs++;
            }
        }
        return new IntSet(merged.toArray());
    }

    /** Returns the elements of both sets. */
    public IntSet intersect(IntSet other) {
        return complement().union(other.complement()).complement();
    }

    /** Returns the elements that another set lacks. */
    public IntSet minus(IntSet other) {
        return complement().union(other).complement();
    }

    /** Returns every {@code long} that is not an element. */
    public IntSet complement() {
        LongList gaps = new LongList();
        long from = Long.MIN_VALUE;
        for (int range = 0; range < rangeCount(); range++) {
            if (low(range) > from) {
                append(gaps, from, low(range) - 1);
            }
            from = high(range) + 1;
        }
        if (isEmpty() || max() < Long.MAX_VALUE) {
            append(gaps, from, Long.MAX_VALUE);
        }
        return new IntSet(gaps.toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntSet set && Arrays.equals(ends, set.ends);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ends);
    }

    /** Returns the set as MiniZinc would read it: {@code 1..5}, {@code {1,3}} or {@code 1..5 union 7..9}. */
    @Override
    public String toString() {
        boolean listed = size() <= 2L * rangeCount();
        StringJoiner text = listed ? new StringJoiner(",", "{", "}") : new StringJoiner(" union ");
        if (listed) {
            for (long value : toArray()) {
                text.add(Long.toString(value));
            }
        } else {
            for (int range = 0; range < rangeCount(); range++) {
                text.add(low(range) + ".." + high(range));
            }
        }
        return text.toString();
    }
}
