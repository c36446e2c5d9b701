package org.pithsolver.sparse;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.ValueStore;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Undoable;

/** A wide range and its holes, in order. Holes that touch are not merged, so undoing one only takes it out again. */
final class HoleListStore extends ValueStore implements Undoable {
    private final Engine engine;
    private final int min;
    private final int max;
    private int[] firsts;
    private int[] lasts;
    private int size;

    HoleListStore(Engine engine, IntSet values) {
        this.engine = engine;
        min = (int) values.min();
        max = (int) values.max();
        size = values.rangeCount() - 1;
        firsts = new int[size + 2];
        lasts = new int[size + 2];
        for (int hole = 0; hole < size; hole++) {
            firsts[hole] = (int) values.high(hole) + 1;
            lasts[hole] = (int) values.low(hole + 1) - 1;
        }
    }

    /** Returns the first hole that ends at or after a value. */
    private int find(int value) {
        int found = Arrays.binarySearch(lasts, 0, size, value);
        return found >= 0 ? found : -found - 1;
    }

    @Override
    public boolean contains(int value) {
        int hole = find(value);
        return hole == size || firsts[hole] > value;
    }

    @Override
    public int ceiling(int value) {
        int candidate = value;
        for (int hole = find(value); hole < size && firsts[hole] <= candidate; hole++) {
            candidate = lasts[hole] + 1;
        }
        return candidate <= max ? candidate : Integer.MAX_VALUE;
    }

    @Override
    public int floor(int value) {
        if (contains(value)) {
            return value;
        }
        int candidate = value;
        for (int hole = find(value); hole >= 0 && lasts[hole] >= candidate; hole--) {
            candidate = firsts[hole] - 1;
        }
        return candidate >= min ? candidate : -Integer.MAX_VALUE;
    }

    @Override
    public int endOfRun(int member) {
        int hole = find(member);
        return hole == size ? max : firsts[hole] - 1;
    }

    @Override
    public long members(int from) {
        long bits = -1L >>> Math.max(0, from + 63L - max);
        for (int hole = find(from); hole < size && firsts[hole] <= from + 63L; hole++) {
            bits &= ~(-1L << Math.max(0, (long) firsts[hole] - from) & -1L >>> Math.max(0, from + 63L - lasts[hole]));
        }
        return bits;
    }

    @Override
    public long count(int from, int to) {
        long count = (long) to - from + 1;
        for (int hole = find(from); hole < size && firsts[hole] <= to; hole++) {
            count -= (long) Math.min(to, lasts[hole]) - Math.max(from, firsts[hole]) + 1;
        }
        return count;
    }

    @Override
    public void remove(int from, int to) {
        int first = ceiling(from);
        while (first <= to) {
            int last = Math.min(endOfRun(first), to);
            insert(find(first), first, last);
            first = last == to ? Integer.MAX_VALUE : ceiling(last + 1);
        }
    }

    private void insert(int hole, int first, int last) {
        if (size == firsts.length) {
            firsts = Arrays.copyOf(firsts, 2 * size);
            lasts = Arrays.copyOf(lasts, 2 * size);
        }
        System.arraycopy(firsts, hole, firsts, hole + 1, size - hole);
        System.arraycopy(lasts, hole, lasts, hole + 1, size - hole);
        firsts[hole] = first;
        lasts[hole] = last;
        size++;
        if (engine.level() > 0) {
            engine.onBacktrack(this, hole);
        }
    }

    @Override
    public void undo(long inserted) {
        int hole = (int) inserted;
        size--;
        System.arraycopy(firsts, hole + 1, firsts, hole, size - hole);
        System.arraycopy(lasts, hole + 1, lasts, hole, size - hole);
    }
}
