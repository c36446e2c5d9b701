package org.pithsolver.globals.distinct;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.ValueIndex;

/**
 * Numbers, afresh for each run, the values of a few small domains: by their distance from the least if they lie close,
 * and otherwise by rank. So the work follows the values that matter now, and never a span or a wide domain.
 */
final class ValueWindow {
    private static final int SLOTS_PER_VALUE = 8;

    private long[] sorted = {};
    private boolean dense;
    private long first;
    private int size;

    /** Numbers the values of the variables that the start of an array names, whose sizes add up to a total. */
    void cover(IntVar[] x, int[] chosen, int count, long total) {
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (int k = 0; k < count; k++) {
            min = Math.min(min, x[chosen[k]].min());
            max = Math.max(max, x[chosen[k]].max());
        }
        first = min;
        dense = max - min < Long.SIZE + SLOTS_PER_VALUE * total;
        if (dense) {
            size = Math.toIntExact(max - min + 1);
            return;
        }
        if (sorted.length < total) {
            sorted = new long[Math.toIntExact(2 * total)];
        }
        int listed = 0;
        for (int k = 0; k < count; k++) {
            IntVar variable = x[chosen[k]];
            for (long value = variable.min(); value != Long.MAX_VALUE; value = variable.next(value)) {
                sorted[listed++] = value;
            }
        }
        size = ValueIndex.sortDistinct(sorted, listed);
    }

    int words() {
        return Bits.words(size);
    }

    long value(int index) {
        return dense ? first + index : sorted[index];
    }

    /** Returns the number of a value, or a negative one. */
    int indexOf(long value) {
        if (dense) {
            return value >= first && value < first + size ? (int) (value - first) : -1;
        }
        return Arrays.binarySearch(sorted, 0, size, value);
    }

    /** Writes the numbers of a domain's values as the set that starts at a word. */
    void read(IntVar x, long[] sets, int at) {
        int words = words();
        if (dense) {
            for (int word = 0; word < words; word++) {
                sets[at + word] = x.members(first + ((long) word << 6));
            }
            return;
        }
        Arrays.fill(sets, at, at + words, 0);
        int index = 0;
        while (index < size) {
            long member = x.next(sorted[index] - 1);
            int found = Arrays.binarySearch(sorted, index, size, member);
            if (found >= 0) {
                Bits.add(sets, at, found);
            }
            index = found >= 0 ? found + 1 : ~found;
        }
    }
}
