package org.pithsolver.kernel;

import java.util.Objects;

/** An array of numbers that backtracking restores. It keeps no history, so explainers must not read it. */
public final class ReversibleLongs {
    private final UndoLog log;
    private final int first;
    private final int length;

    ReversibleLongs(UndoLog log, int length, long initial) {
        this.log = log;
        this.first = log.allocate(length, initial);
        this.length = length;
    }

    /** Returns the number of elements. */
    public int length() {
        return length;
    }

    /** Returns an element. */
    public long get(int index) {
        assert index >= 0 && index < length;
        return log.get(first, index);
    }

    /** Returns an element that is known to fit an {@code int}. */
    public int getInt(int index) {
        return (int) get(index);
    }

    /** Changes an element until the search backtracks over this level. */
    public void set(int index, long value) {
        assert index >= 0 && index < length;
        log.set(first, index, value);
    }

    /** Adds to an element, as {@link #set} would, and returns the result. */
    public long add(int index, long amount) {
        long sum = get(index) + amount;
        set(index, sum);
        return sum;
    }

    /** Gives an element that has never been {@link #set} its value for all levels. */
    public void initialize(int index, long value) {
        log.overwrite(first, Objects.checkIndex(index, length), value);
    }
}
