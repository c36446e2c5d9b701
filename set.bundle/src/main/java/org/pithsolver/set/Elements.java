package org.pithsolver.set;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.kernel.Reasons;

/** Lists the elements of sets, and refuses those that are too large to take one element at a time. */
final class Elements {
    /** The most elements that a variable, or a constraint, may range over. */
    static final int MOST = 1 << 20;

    private Elements() {}

    /** Returns the elements, ascending. */
    static long[] of(IntSet set) {
        if (set.size() > MOST) {
            throw new ModelException("a set within " + set.min() + ".." + set.max() + " has more than " + MOST
                    + " possible elements, which is the limit; declare it on a smaller universe");
        }
        return set.toArray();
    }

    /** Returns the elements that any of some sets may have. */
    static IntSet universeOf(List<SetVar> sets) {
        IntSet.Builder all = new IntSet.Builder();
        for (SetVar set : sets) {
            IntSet universe = set.universe();
            for (int range = 0; range < universe.rangeCount(); range++) {
                all.add(universe.low(range), universe.high(range));
            }
        }
        return all.build();
    }

    /** Returns the indices of an array. */
    static IntSet indices(long first, int length) {
        if (length > 0 && first > Long.MAX_VALUE - length) {
            throw new ModelException("an array of " + length + " elements cannot start at index " + first);
        }
        return length == 0 ? IntSet.EMPTY : IntSet.range(first, first + length - 1);
    }

    /** Excludes from a set whatever lies outside another. */
    static void confine(SetVar set, IntSet allowed) {
        for (long element : of(set.universe().minus(allowed))) {
            set.exclude(element, Reasons.GIVEN);
        }
    }
}
