package org.pithsolver.real;

import java.util.Arrays;
import org.pithsolver.kernel.Atoms;

/** The flags [x &ge; v] and [x &gt; v] of one variable, from the weakest to the strongest. */
final class Thresholds {
    private double[] values = new double[0];
    private boolean[] strict = new boolean[0];
    private long[] flags = new long[0];
    private int size;

    int size() {
        return size;
    }

    long flag(int index) {
        return flags[index];
    }

    /** Returns the number of flags that a lower bound implies. They are the first ones. */
    int impliedBy(double value, boolean isStrict) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < value || (values[middle] == value && (isStrict || !strict[middle]))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the flag of a lower bound, or {@link Atoms#NONE}. */
    long find(double value, boolean isStrict) {
        int last = impliedBy(value, isStrict) - 1;
        return last >= 0 && values[last] == value && strict[last] == isStrict ? flags[last] : Atoms.NONE;
    }

    /** Returns the number of flags that an upper bound leaves possible. They are the first ones. */
    int allowedBy(double value, boolean isStrict) {
        int count = impliedBy(value, false);
        return isStrict && count > 0 && values[count - 1] == value ? count - 1 : count;
    }

    void add(double value, boolean isStrict, long flag) {
        if (size == values.length) {
            int capacity = Math.max(4, 2 * size);
            values = Arrays.copyOf(values, capacity);
            strict = Arrays.copyOf(strict, capacity);
            flags = Arrays.copyOf(flags, capacity);
        }
        int at = impliedBy(value, isStrict);
        System.arraycopy(values, at, values, at + 1, size - at);
        System.arraycopy(strict, at, strict, at + 1, size - at);
        System.arraycopy(flags, at, flags, at + 1, size - at);
        values[at] = value;
        strict[at] = isStrict;
        flags[at] = flag;
        size++;
    }
}
