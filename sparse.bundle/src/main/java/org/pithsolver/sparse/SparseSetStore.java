package org.pithsolver.sparse;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * A sparse set (Briggs and Torczon, 1993): a permutation of the declared values whose first few are the members. A
 * removal swaps a value behind them, and backtracking restores only their number. Ordered queries scan.
 */
final class SparseSetStore extends ValueStore {
    /** The declared values in order. Everything else speaks of a value by its index here. */
    private final int[] values;

    private final boolean isRange;
    private final int[] dense;
    private final int[] places;
    private final ReversibleLongs size;

    SparseSetStore(Engine engine, IntSet declared) {
        long[] all = declared.toArray();
        values = new int[all.length];
        dense = new int[all.length];
        for (int index = 0; index < all.length; index++) {
            values[index] = (int) all[index];
            dense[index] = index;
        }
        places = dense.clone();
        isRange = declared.rangeCount() == 1;
        size = engine.reversible(1, all.length);
    }

    /** Returns the index of the first declared value that is at least a value of the declared range. */
    private int indexOf(int value) {
        if (isRange) {
            return value - values[0];
        }
        int found = Arrays.binarySearch(values, value);
        return found >= 0 ? found : -found - 1;
    }

    private boolean isMember(int index) {
        return places[index] < size.getInt(0);
    }

    @Override
    public boolean contains(int value) {
        int index = indexOf(value);
        return values[index] == value && isMember(index);
    }

    @Override
    public int ceiling(int value) {
        int index = indexOf(value);
        while (index < values.length && !isMember(index)) {
            index++;
        }
        return index < values.length ? values[index] : Integer.MAX_VALUE;
    }

    @Override
    public int floor(int value) {
        int index = indexOf(value);
        while (index >= 0 && (values[index] > value || !isMember(index))) {
            index--;
        }
        return index >= 0 ? values[index] : -Integer.MAX_VALUE;
    }

    @Override
    public int endOfRun(int member) {
        int index = indexOf(member);
        while (index + 1 < values.length && values[index + 1] == values[index] + 1 && isMember(index + 1)) {
            index++;
        }
        return values[index];
    }

    @Override
    public long members(int from) {
        long bits = 0;
        for (int index = indexOf(from); index < values.length && values[index] <= from + 63L; index++) {
            bits |= isMember(index) ? 1L << (values[index] - from) : 0;
        }
        return bits;
    }

    @Override
    public long count(int from, int to) {
        int members = size.getInt(0);
        if (from == values[0] && to == values[values.length - 1]) {
            return members;
        }
        long count = 0;
        if (members < (long) to - from) {
            for (int place = 0; place < members; place++) {
                count += values[dense[place]] >= from && values[dense[place]] <= to ? 1 : 0;
            }
        } else {
            for (int index = indexOf(from); index < values.length && values[index] <= to; index++) {
                count += isMember(index) ? 1 : 0;
            }
        }
        return count;
    }

    @Override
    public void remove(int from, int to) {
        int members = size.getInt(0);
        for (int index = indexOf(from); index < values.length && values[index] <= to; index++) {
            int place = places[index];
            if (place < members) {
                int last = dense[--members];
                dense[place] = last;
                places[last] = place;
                dense[members] = index;
                places[index] = members;
            }
        }
        size.set(0, members);
    }
}
