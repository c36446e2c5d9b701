package org.pithsolver.globals.values;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;

/**
 * Numbers a set of values from 0, in order, so that a domain can be read as words of bits. Values that lie close
 * together are numbered with their gaps, which makes reading a word one step; memory never follows a wide span.
 */
public final class ValueIndex {
    private static final int SLOTS_PER_VALUE = 4;

    private final long[] sorted;
    private final long first;
    private final int size;
    private final boolean dense;

    private ValueIndex(long[] sorted) {
        long span = sorted.length == 0 ? 0 : sorted[sorted.length - 1] - sorted[0] + 1;
        this.sorted = sorted;
        this.first = sorted.length == 0 ? 0 : sorted[0];
        this.dense = span > 0 && span <= (long) SLOTS_PER_VALUE * sorted.length;
        this.size = dense ? (int) span : sorted.length;
    }

    /** Numbers some values, which may repeat and come in any order. */
    public static ValueIndex of(long... values) {
        long[] sorted = values.clone();
        return new ValueIndex(Arrays.copyOf(sorted, sortDistinct(sorted, sorted.length)));
    }

    /** Sorts the start of an array, drops its repeats, and returns how many values are left. */
    public static int sortDistinct(long[] values, int count) {
        Arrays.sort(values, 0, count);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (distinct == 0 || values[i] != values[distinct - 1]) {
                values[distinct++] = values[i];
            }
        }
        return distinct;
    }

    /** Returns how many numbers are in use, those of gaps included. */
    public int size() {
        return size;
    }

    /** Returns how many words hold a bit for each number. */
    public int words() {
        return Bits.words(size);
    }

    /** Returns the value that a number stands for. */
    public long value(int index) {
        return dense ? first + index : sorted[index];
    }

    /** Returns the number of a value, or a negative one if it has none. */
    public int indexOf(long value) {
        if (dense) {
            return value >= first && value <= sorted[sorted.length - 1] ? (int) (value - first) : -1;
        }
        return Arrays.binarySearch(sorted, value);
    }

    /** Returns how many numbers stand for values below one. */
    public int countBelow(long value) {
        if (dense) {
            return (int) Math.max(0, Math.min(size, value - first));
        }
        int found = Arrays.binarySearch(sorted, value);
        return found < 0 ? ~found : found;
    }

    /** Returns the set of the numbers of the values that were given, without those of gaps. */
    public long[] given() {
        long[] bits = new long[words()];
        for (long value : sorted) {
            Bits.add(bits, 0, indexOf(value));
        }
        return bits;
    }

    /** Returns those of some numbers, all within one word, whose values are in a domain. */
    public long present(IntVar x, int word, long among) {
        if (dense) {
            return among & x.members(first + ((long) word << 6));
        }
        long present = among;
        for (long rest = among; rest != 0; rest &= rest - 1) {
            if (!x.contains(sorted[Bits.lowest(word, rest)])) {
                present ^= Long.lowestOneBit(rest);
            }
        }
        return present;
    }
}
