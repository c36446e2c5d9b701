package org.pithsolver.globals.counting;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * A variable equals the number of distinct values in an array. The number is at least that of the variables whose
 * ranges are pairwise disjoint, and at most that of the taken values and the open variables; at either end the open
 * variables must repeat a value or avoid all. O(n log n), whatever the domains (Beldiceanu 2001).
 */
final class DistinctValues extends Propagator {
    private static final int DISJOINT = 0;
    private static final int REPEATS = 1;
    private static final int NO_NEW_VALUE = 2;
    private static final int NO_REPEAT = 3;

    private final IntVar count;
    private final IntVar[] x;

    /** Each is a maximum, or a value, in the high half and its variable in the low half. */
    private final long[] keys;

    private final long[] taken;

    DistinctValues(IntVar count, IntVar[] x) {
        super(count.engine(), Priority.SLOW);
        this.count = count;
        this.x = x;
        this.keys = new long[x.length];
        this.taken = new long[x.length];
    }

    @Override
    public void post() {
        count.whenChangeBounds(this);
        for (IntVar variable : x) {
            variable.whenChangeBounds(this);
        }
    }

    @Override
    protected void propagate() {
        for (int i = 0; i < x.length; i++) {
            keys[i] = x[i].max() << 32 | i;
        }
        Arrays.sort(keys);
        int disjoint = 0;
        int distinct = 0;
        int open = 0;
        long end = Long.MIN_VALUE;
        for (long key : keys) {
            IntVar variable = x[(int) key];
            if (variable.min() > end) {
                end = variable.max();
                disjoint++;
            }
            if (!variable.isFixed()) {
                open++;
            } else if (distinct == 0 || taken[distinct - 1] != variable.min()) {
                taken[distinct++] = variable.min();
            }
        }
        count.updateMin(disjoint, lazily(DISJOINT));
        count.updateMax(distinct + open, lazily(REPEATS));
        if (open > 0 && count.max() == distinct) {
            keepToTaken(distinct);
        } else if (open > 0 && count.min() == distinct + open) {
            avoidTaken(distinct);
        }
    }

    private void keepToTaken(int distinct) {
        long reason = lazily(NO_NEW_VALUE);
        for (IntVar variable : x) {
            if (!variable.isFixed()) {
                int low = Arrays.binarySearch(taken, 0, distinct, variable.min());
                if (low < 0) {
                    long next = ~low == distinct ? variable.max() + 1 : taken[~low];
                    variable.removeRange(variable.min(), next - 1, reason);
                }
            }
            if (!variable.isFixed()) {
                int high = Arrays.binarySearch(taken, 0, distinct, variable.max());
                if (high < 0) {
                    long previous = ~high == 0 ? variable.min() - 1 : taken[~high - 1];
                    variable.removeRange(previous + 1, variable.max(), reason);
                }
            }
        }
    }

    private void avoidTaken(int distinct) {
        long reason = lazily(NO_REPEAT);
        for (IntVar variable : x) {
            for (int k = 0; k < distinct && !variable.isFixed(); k++) {
                variable.remove(taken[k], reason);
            }
        }
    }

    @Override
    protected void explain(long needed, int rule, Premises premises) {
        for (int i = 0; i < x.length; i++) {
            keys[i] = x[i].max(premises) << 32 | i;
        }
        Arrays.sort(keys);
        if (rule == DISJOINT) {
            explainDisjoint(count.boundOf(needed), premises);
            return;
        }
        if (rule == NO_NEW_VALUE) {
            count.explainMax(premises);
        } else if (rule == NO_REPEAT) {
            count.explainMin(premises);
        }
        int previous = -1;
        for (long key : keys) {
            IntVar variable = x[(int) key];
            long value = key >> 32;
            if (variable.min(premises) == value) {
                boolean repeats = previous >= 0 && x[previous].max(premises) == value;
                if (rule == REPEATS && repeats) {
                    x[previous].describe(premises);
                }
                if (rule == NO_REPEAT || repeats == (rule == REPEATS)) {
                    variable.describe(premises);
                }
                previous = (int) key;
            }
        }
    }

    /** Each chosen range is widened down to the end of the one before it. */
    private void explainDisjoint(long wanted, Premises premises) {
        long end = Long.MIN_VALUE;
        long left = wanted;
        for (int k = 0; k < keys.length && left > 0; k++) {
            IntVar variable = x[(int) keys[k]];
            if (variable.min(premises) > end) {
                premises.add(variable.ge(end + 1));
                end = keys[k] >> 32;
                if (--left > 0) {
                    premises.add(variable.le(end));
                }
            }
        }
    }
}
