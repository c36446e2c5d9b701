package org.pithsolver.real;

import java.util.Arrays;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** z = values[rank] on ascending constants, counting from 0. Bounds consistent, and exact; O(log n). */
final class SortedLookup extends Propagator {
    /** The rank as each side of z sees it: from the first value, and from the last. */
    private final IntVar[] ranks;

    private final double[] values;
    private final Interval z;

    private SortedLookup(IntVar rank, double[] values, Interval z) {
        super(z.engine(), Priority.FAST);
        this.ranks = new IntVar[] {rank, rank.negate().plus(values.length - 1L)};
        this.values = values;
        this.z = z;
    }

    /** Posts z = array[index], counting from 1, as a lookup of integers that gives the rank of z. */
    static void post(Space space, IntVar index, double[] array, Interval z) {
        double[] values = Arrays.stream(array).sorted().distinct().toArray();
        long[] ranks = Arrays.stream(array)
                .mapToLong(value -> Arrays.binarySearch(values, value))
                .toArray();
        IntVar rank = space.newInt(0, values.length - 1L);
        space.post("array_int_element", index, ranks, rank);
        space.engine().post(new SortedLookup(rank, values, z));
    }

    @Override
    public void post() {
        ranks[0].whenChangeBounds(this);
        z.whenChangeDomain(this);
    }

    private double bound(int side, long rank) {
        return side == Interval.LOW ? values[(int) rank] : -values[values.length - 1 - (int) rank];
    }

    @Override
    protected void propagate() {
        for (int side = Interval.LOW; side <= Interval.HIGH; side++) {
            IntVar rank = ranks[side];
            long low = rank.min();
            for (long high = rank.max() + 1; low < high; ) {
                long middle = (low + high) >>> 1;
                if (z.isEmptiedBy(side ^ 1, -bound(side, middle), false)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            rank.updateMin(low, z.why(side));
            z.tighten(side, bound(side, rank.min()), false, rank.geMin());
        }
    }
}
