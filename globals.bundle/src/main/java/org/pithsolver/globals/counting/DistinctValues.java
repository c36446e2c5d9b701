package org.pithsolver.globals.counting;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.globals.values.TakenValues;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * A variable equals the number of distinct values in an array. The number is at least that of the variables whose
 * ranges are pairwise disjoint, and at most that of the taken values and the open variables; at either end the open
 * variables must repeat a value or avoid all (Beldiceanu 2001). That is weaker than bounds consistency. The disjoint
 * ranges cost O(n log n), so in a long array they are sought only while that pays. The rest costs O(log n) for a
 * variable that changes or a value that goes.
 */
final class DistinctValues extends Propagator implements CellListener {
    private static final int DISJOINT = 0; // k variables in disjoint ranges imply count >= k
    private static final int REPEATS = 1; // k variables fixed to the value of another imply count <= n - k
    private static final int NO_NEW_VALUE = 2; // k values taken and count <= k imply that x[i] is one of them
    private static final int NO_REPEAT = 3; // k repeats and count >= n - k imply that an open x[i] is no taken value

    /** Slots of the state: how many values are taken, how many variables are open, and how far each end was enforced. */
    private static final int TAKEN = 0;

    private static final int OPEN = 1;
    private static final int AVOIDED = 2;
    private static final int FULL_AT = 3;
    private static final int NOT_FULL = -1;

    private final IntVar count;
    private final IntVar[] x;

    /** Each is a maximum, or a value, in the high half and its variable in the low half. */
    private final long[] keys;

    /** The taken values in the order that they came, and once no more may come, in ascending order. */
    private final long[] taken;

    private final long[] sorted;
    private final TakenValues holders;
    private final ReversibleLongs isCounted;
    private final ReversibleLongs state;
    private final Backoff backoff;

    DistinctValues(IntVar count, IntVar[] x, Backoff backoff) {
        super(count.engine(), Priority.SLOW);
        this.count = count;
        this.x = x;
        this.keys = new long[x.length];
        this.taken = new long[x.length];
        this.sorted = new long[x.length];
        this.holders = new TakenValues(engine, x.length);
        this.isCounted = engine.reversible(x.length, 0);
        this.state = engine.reversible(4, 0);
        this.backoff = backoff;
        state.initialize(OPEN, x.length);
        state.initialize(FULL_AT, NOT_FULL);
    }

    @Override
    public void post() {
        count.whenChangeBounds(this);
        for (int i = 0; i < x.length; i++) {
            engine.listen(x[i].cell(), this, i);
            engine.listen(x[i].cell() ^ 1, this, i);
            rose(i, 0, 0);
        }
    }

    @Override
    public void rose(int i, int before, int after) {
        if (state.get(FULL_AT) != NOT_FULL) {
            keepToTaken(x[i]);
        }
        if (x[i].isFixed() && isCounted.get(i) == 0) {
            isCounted.set(i, 1);
            state.add(OPEN, -1);
            if (holders.holderOf(x[i].min()) < 0) {
                holders.take(x[i].min(), i);
                taken[(int) state.add(TAKEN, 1) - 1] = x[i].min();
            }
        }
        schedule();
    }

    @Override
    protected void propagate() {
        int distinct = state.getInt(TAKEN);
        int open = state.getInt(OPEN);
        count.updateMin(distinct, lazily(DISJOINT));
        if (backoff.isDue()) {
            backoff.ran(count.updateMin(disjointRanges(), lazily(DISJOINT)));
        }
        count.updateMax(distinct + open, lazily(REPEATS));
        if (open > 0 && count.max() == distinct && state.get(FULL_AT) == NOT_FULL) {
            state.set(FULL_AT, distinct);
            System.arraycopy(taken, 0, sorted, 0, distinct);
            Arrays.sort(sorted, 0, distinct);
            for (IntVar variable : x) {
                keepToTaken(variable);
            }
        } else if (open > 0 && count.min() == distinct + open) {
            avoidTaken(distinct);
        }
    }

    private int disjointRanges() {
        for (int i = 0; i < x.length; i++) {
            keys[i] = x[i].max() << 32 | i;
        }
        Arrays.sort(keys);
        int disjoint = 0;
        long end = Long.MIN_VALUE;
        for (long key : keys) {
            if (x[(int) key].min() > end) {
                end = key >> 32;
                disjoint++;
            }
        }
        return disjoint;
    }

    private void keepToTaken(IntVar variable) {
        int distinct = state.getInt(FULL_AT);
        if (!variable.isFixed()) {
            int low = Arrays.binarySearch(sorted, 0, distinct, variable.min());
            if (low < 0) {
                long next = ~low == distinct ? variable.max() + 1 : sorted[~low];
                variable.removeRange(variable.min(), next - 1, lazily(NO_NEW_VALUE));
            }
        }
        if (!variable.isFixed()) {
            int high = Arrays.binarySearch(sorted, 0, distinct, variable.max());
            if (high < 0) {
                long previous = ~high == 0 ? variable.min() - 1 : sorted[~high - 1];
                variable.removeRange(previous + 1, variable.max(), lazily(NO_NEW_VALUE));
            }
        }
    }

    private void avoidTaken(int distinct) {
        long reason = lazily(NO_REPEAT);
        for (int k = state.getInt(AVOIDED); k < distinct; k++) {
            for (IntVar variable : x) {
                if (!variable.isFixed()) {
                    variable.remove(taken[k], reason);
                }
            }
        }
        state.set(AVOIDED, distinct);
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
