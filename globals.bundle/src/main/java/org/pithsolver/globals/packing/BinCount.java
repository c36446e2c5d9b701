package org.pithsolver.globals.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * Fails when the items that are not yet packed need more bins than there are, in O(n + m log m). Each bin is seen as an
 * item as heavy as what it holds and what it lacks of the largest capacity (Shaw, "A constraint for bin packing", 2004).
 * The bound is L2 of Martello and Toth, "Lower bounds and reduction procedures for the bin packing problem" (1990).
 */
final class BinCount extends Propagator {
    private final IntVar[] load;
    private final List<IntVar> scope;
    private final IntVar[] bin;
    private final long[] weight;
    private final Backoff backoff;

    private final long[] used;
    private final long[] sizes;

    /** Takes items of positive weight, the heaviest first, with bins numbered from 0. */
    BinCount(Engine engine, IntVar[] load, IntVar[] bin, long[] weight) {
        super(engine, Priority.SLOWEST);
        scope = new ArrayList<>(Arrays.asList(bin));
        scope.addAll(Arrays.asList(load));
        this.load = load;
        this.bin = bin;
        this.weight = weight;
        backoff = new Backoff(bin.length);
        used = new long[load.length];
        sizes = new long[load.length + bin.length];
    }

    @Override
    public void post() {
        for (IntVar item : bin) {
            item.whenBind(this);
        }
        for (IntVar sum : load) {
            sum.whenChangeMax(this);
        }
    }

    @Override
    public List<IntVar> scope() {
        return scope;
    }

    @Override
    protected void propagate() {
        if (!backoff.isDue()) {
            return;
        }
        long capacity = 1;
        for (IntVar sum : load) {
            capacity = Math.max(capacity, sum.max());
        }
        int count = collect(capacity);
        int large = 0;
        while (large < count && 2 * sizes[large] > capacity) {
            large++;
        }
        // Items from some size up to half a bin fit only beside the large items that leave them that much room.
        long overflow = (large - (long) load.length) * capacity;
        int roomy = large;
        for (int k = large; k < count && overflow <= 0; k++) {
            for (; roomy > 0 && sizes[roomy - 1] + sizes[k] <= capacity; roomy--) {
                overflow -= capacity - sizes[roomy - 1];
            }
            overflow += sizes[k];
        }
        if (overflow > 0 || large > load.length) {
            throw engine.fail();
        }
        backoff.ran(false);
    }

    /** Lists the sizes of the bins and the loose items, descending, and returns how many there are. */
    private int collect(long capacity) {
        for (int b = 0; b < load.length; b++) {
            used[b] = capacity - load[b].max();
        }
        for (int i = 0; i < bin.length; i++) {
            if (bin[i].isFixed()) {
                used[(int) bin[i].min()] += weight[i];
            }
        }
        Arrays.sort(used);
        int count = 0;
        int b = used.length - 1;
        for (int i = 0; i < bin.length; i++) {
            if (!bin[i].isFixed()) {
                while (b >= 0 && used[b] > weight[i]) {
                    sizes[count++] = used[b--];
                }
                sizes[count++] = weight[i];
            }
        }
        while (b >= 0) {
            sizes[count++] = used[b--];
        }
        return count;
    }
}
