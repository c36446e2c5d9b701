package org.pithsolver.api.variable;

import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.kernel.Engine;

/**
 * How an integer variable keeps its holes: the part that a replacement domain varies. A store knows nothing of the
 * variable's bounds, so values outside them stay members. Every argument is within the range that it was made with.
 */
@ConsumerType
public abstract class ValueStore {
    /** For subclasses. */
    protected ValueStore() {}

    /** Makes stores. A variable that starts as a range asks for one only when it gets its first hole. */
    @ConsumerType
    @FunctionalInterface
    public interface Factory {
        /** Makes a store whose members, at every level of the search, start as these values. */
        ValueStore create(Engine engine, IntSet values);
    }

    /** Tells whether a value is a member. */
    public abstract boolean contains(int value);

    /** Returns the smallest member that is at least a value, or {@link Integer#MAX_VALUE}. */
    public abstract int ceiling(int value);

    /** Returns the largest member that is at most a value, or {@code -Integer.MAX_VALUE}. */
    public abstract int floor(int value);

    /** Returns the last value of the run of consecutive members that starts at a member. */
    public abstract int endOfRun(int member);

    /** Returns which of the 64 values that start at one are members: bit k stands for {@code from + k}. */
    public long members(int from) {
        long bits = 0;
        long last = from + 63L;
        for (int start = ceiling(from); start <= last && start != Integer.MAX_VALUE; ) {
            int end = (int) Math.min(endOfRun(start), last);
            bits |= (-1L >>> (63 - (end - start))) << (start - from);
            start = end == last ? Integer.MAX_VALUE : ceiling(end + 1);
        }
        return bits;
    }

    /** Counts the members from one value to another, inclusive. */
    public abstract long count(int from, int to);

    /** Removes the members from one value to another, inclusive, until the search backtracks over this level. */
    public abstract void remove(int from, int to);
}
