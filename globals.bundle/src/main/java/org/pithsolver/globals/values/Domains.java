package org.pithsolver.globals.values;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Premises;

/** What several constraints ask of integer domains, now and in the past. */
public final class Domains {
    /** A fixed variable with more lost values than this in a reason is better named by its value. */
    public static final int MOST_NAMED = 2;

    /** Holes are named one by one within a span up to this; beyond it, a reason takes the whole domain. */
    private static final int NAMED_SPAN = 1024;

    private Domains() {}

    /** Returns the sum of the sizes of some domains. */
    public static long totalSize(IntVar[] x) {
        long total = 0;
        for (IntVar variable : x) {
            total += variable.size();
        }
        return total;
    }

    /** Returns the values that any of some variables may take. */
    public static IntSet union(IntVar[] x) {
        return union(x, 0, x.length);
    }

    private static IntSet union(IntVar[] x, int from, int to) {
        if (to - from <= 1) {
            return from == to ? IntSet.EMPTY : x[from].domain();
        }
        int middle = (from + to) >>> 1;
        return union(x, from, middle).union(union(x, middle, to));
    }

    /** Makes the flag of every value, so that reasons and decisions can name it from the start. */
    public static void makeFlags(IntVar[] x) {
        for (IntVar variable : x) {
            for (long value = variable.min(); value != Long.MAX_VALUE; value = variable.next(value)) {
                variable.eq(value);
            }
        }
    }

    /** Tells whether a variable was fixed to a value. */
    public static boolean wasFixedTo(IntVar x, long value, Premises premises) {
        return x.contains(value) && x.isFixed() && x.min(premises) == value && x.max(premises) == value;
    }

    /** Adds why a variable, as it did, lay within the sorted and distinct values at the start of an array. */
    public static void explainWithin(IntVar x, long[] values, int count, Premises premises) {
        long min = x.min(premises);
        long max = x.max(premises);
        int low = Arrays.binarySearch(values, 0, count, min);
        int high = Arrays.binarySearch(values, 0, count, max);
        if (max - min > NAMED_SPAN || low < 0 || high < 0) {
            x.describe(premises);
            return;
        }
        for (int k = low; k < high; k++) {
            for (long gap = values[k] + 1; gap < values[k + 1]; gap++) {
                explainAbsent(x, gap, premises);
            }
        }
        while (low > 0 && values[low - 1] == values[low] - 1) {
            low--;
        }
        while (high + 1 < count && values[high + 1] == values[high] + 1) {
            high++;
        }
        premises.add(x.ge(values[low])).add(x.le(values[high]));
    }

    /** Adds why a value was gone, unless it never was there. */
    public static void explainAbsent(IntVar x, long value, Premises premises) {
        long atom = excluder(x, value, premises);
        if (atom != Atoms.TRUE) {
            premises.add(atom);
        }
    }

    /** Returns, without adding it, the atom that says why a value was gone. */
    public static long excluder(IntVar x, long value, Premises premises) {
        int size = premises.size();
        x.explainAbsent(value, premises);
        long atom = premises.get(size);
        premises.truncate(size);
        return atom;
    }
}
