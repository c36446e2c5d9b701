package org.pithsolver.fd.domain;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Undoable;

/** A sorted list of intervals, for wide ranges. A removal splices the list, and backtracking splices it back. */
final class IntervalStore extends ValueStore implements Undoable {
    private final Engine engine;

    /** The first and last member of each interval. */
    private int[] ends;

    private int size;

    /** For each splice, the ends that it took out, how many they were, and how many it put in. */
    private final IntList history = new IntList();

    IntervalStore(Engine engine, IntSet values) {
        this.engine = engine;
        size = 2 * values.rangeCount();
        ends = new int[size + 4];
        for (int range = 0; range < values.rangeCount(); range++) {
            ends[2 * range] = (int) values.low(range);
            ends[2 * range + 1] = (int) values.high(range);
        }
    }

    int rangeCount() {
        return size / 2;
    }

    /** Returns where the first interval that ends at or after a value starts, in the array. */
    private int find(int value) {
        int low = 0;
        int high = size / 2;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[2 * middle + 1] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return 2 * low;
    }

    @Override
    public boolean contains(int value) {
        return ceiling(value) == value;
    }

    @Override
    public int ceiling(int value) {
        int at = find(value);
        return at == size ? Integer.MAX_VALUE : Math.max(value, ends[at]);
    }

    @Override
    public int floor(int value) {
        int at = find(value);
        if (at < size && ends[at] <= value) {
            return value;
        }
        return at == 0 ? -Integer.MAX_VALUE : ends[at - 1];
    }

    @Override
    public int endOfRun(int member) {
        return ends[find(member) + 1];
    }

    @Override
    public long members(int from) {
        long bits = 0;
        for (int at = find(from); at < size && ends[at] <= from + 63L; at += 2) {
            bits |= -1L << Math.max(0, (long) ends[at] - from) & -1L >>> Math.max(0, from + 63L - ends[at + 1]);
        }
        return bits;
    }

    @Override
    public long count(int from, int to) {
        long count = 0;
        for (int at = find(from); at < size && ends[at] <= to; at += 2) {
            count += (long) Math.min(to, ends[at + 1]) - Math.max(from, ends[at]) + 1;
        }
        return count;
    }

    @Override
    public void remove(int from, int to) {
        int start = find(from);
        int stop = start;
        while (stop < size && ends[stop] <= to) {
            stop += 2;
        }
        if (stop == start) {
            return;
        }
        int first = ends[start];
        int last = ends[stop - 1];
        int added = (first < from ? 2 : 0) + (last > to ? 2 : 0);
        if (engine.level() > 0) {
            for (int at = start; at < stop; at++) {
                history.add(ends[at]);
            }
            history.add(stop - start);
            history.add(added);
            engine.onBacktrack(this, start);
        }
        resize(start, stop - start, added);
        if (first < from) {
            ends[start] = first;
            ends[start + 1] = from - 1;
        }
        if (last > to) {
            ends[start + added - 2] = to + 1;
            ends[start + added - 1] = last;
        }
    }

    @Override
    public void undo(long splice) {
        int start = (int) splice;
        int added = history.pop();
        int taken = history.pop();
        resize(start, added, taken);
        for (int at = start + taken - 1; at >= start; at--) {
            ends[at] = history.pop();
        }
    }

    private void resize(int start, int oldLength, int newLength) {
        int newSize = size - oldLength + newLength;
        if (newSize > ends.length) {
            ends = Arrays.copyOf(ends, 2 * newSize);
        }
        System.arraycopy(ends, start + oldLength, ends, start + newLength, size - start - oldLength);
        size = newSize;
    }
}
