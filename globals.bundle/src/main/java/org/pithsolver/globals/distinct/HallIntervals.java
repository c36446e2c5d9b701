package org.pithsolver.globals.distinct;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * No two variables share a value: the half of bounds consistency that raises minima. A second one on the negated
 * variables lowers maxima. Variables are taken by rising maximum and put on the first free value from their minimum; a
 * full block of values that ends at the maximum is a Hall interval, which later variables must leave. O(n log n) when
 * the order has changed little. After Puget (1998) and López-Ortiz, Quimper, Tromp and van Beek (2003), with the
 * reasons of Downing, Feydy and Stuckey (2012).
 */
final class HallIntervals extends Propagator {
    // A stash has b, and i: x[i] >= a, and b - a + 1 other variables within a..b, imply x[i] > b.
    private static final int NOBODY = -1; // in place of i: b - a + 2 variables within a..b imply failure

    private final IntVar[] x;
    private final long[] min;
    private final long[] max;
    private final int[] byMin;
    private final int[] byMax;

    /** A block starts at each distinct minimum, and joins the one before it when that fills up to its start. */
    private final int[] blockOf;

    private final int[] joined;
    private final int[] following;
    private final long[] start;
    private final long[] free;
    private int blocks;

    /** The Hall intervals so far, disjoint and in order. */
    private final long[] hallStart;

    private final long[] hallEnd;
    private int halls;

    private final long[] pastMinima;

    HallIntervals(Engine engine, IntVar[] x) {
        super(engine, Priority.SLOW);
        int n = x.length;
        this.x = x;
        min = new long[n];
        max = new long[n];
        byMin = new int[n];
        byMax = new int[n];
        blockOf = new int[n];
        joined = new int[n];
        following = new int[n];
        start = new long[n];
        free = new long[n];
        hallStart = new long[n];
        hallEnd = new long[n];
        pastMinima = new long[n];
    }

    @Override
    public void post() {
        for (int i = 0; i < x.length; i++) {
            byMin[i] = i;
            byMax[i] = i;
            x[i].whenChangeBounds(this);
        }
    }

    @Override
    protected void propagate() {
        for (int i = 0; i < x.length; i++) {
            min[i] = x[i].min();
            max[i] = x[i].max();
        }
        resort(byMin, min);
        resort(byMax, max);
        makeBlocks();
        halls = 0;
        for (int i : byMax) {
            int block = find(blockOf[i]);
            if (free[block] > max[i]) {
                throw engine.fail(lazily(engine.ledger().stash(NOBODY, max[i])));
            }
            leaveHallInterval(i);
            fill(block);
            if (free[block] > max[i]) {
                addHallInterval(start[block], max[i]);
            }
        }
    }

    private static void resort(int[] order, long[] key) {
        for (int k = 1; k < order.length; k++) {
            int moved = order[k];
            int to = k;
            for (; to > 0 && key[order[to - 1]] > key[moved]; to--) {
                order[to] = order[to - 1];
            }
            order[to] = moved;
        }
    }

    private void makeBlocks() {
        blocks = 0;
        for (int i : byMin) {
            if (blocks == 0 || start[blocks - 1] != min[i]) {
                start[blocks] = min[i];
                free[blocks] = min[i];
                joined[blocks] = blocks;
                following[blocks] = blocks + 1;
                blocks++;
            }
            blockOf[i] = blocks - 1;
        }
    }

    private int find(int from) {
        int block = from;
        while (joined[block] != block) {
            joined[block] = joined[joined[block]];
            block = joined[block];
        }
        return block;
    }

    private void fill(int block) {
        free[block]++;
        int next = following[block];
        if (next < blocks && start[next] == free[block]) {
            joined[next] = block;
            free[block] = free[next];
            following[block] = following[next];
        }
    }

    private void addHallInterval(long from, long to) {
        while (halls > 0 && hallStart[halls - 1] >= from) {
            halls--;
        }
        hallStart[halls] = from;
        hallEnd[halls++] = to;
    }

    private void leaveHallInterval(int i) {
        int found = Arrays.binarySearch(hallEnd, 0, halls, min[i]);
        int hall = found < 0 ? ~found : found;
        if (hall < halls && hallStart[hall] <= min[i] && x[i].min() <= hallEnd[hall]) {
            x[i].updateMin(hallEnd[hall] + 1, lazily(engine.ledger().stash(i, hallEnd[hall])));
        }
    }

    /** Finds the narrowest interval with the given end that the others filled, or overfilled if nobody was pruned. */
    @Override
    protected void explain(long needed, int payload, Premises premises) {
        int pruned = (int) engine.ledger().stashed(payload, 0);
        long end = engine.ledger().stashed(payload, 1);
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            if (i != pruned && x[i].max(premises) <= end) {
                pastMinima[count++] = x[i].min(premises);
            }
        }
        Arrays.sort(pastMinima, 0, count);
        int spare = pruned == NOBODY ? 1 : 0;
        long from = pruned == NOBODY ? end : x[pruned].min(premises);
        int inside = 0;
        while (true) {
            while (inside < count && pastMinima[count - 1 - inside] >= from) {
                inside++;
            }
            if (inside >= end - from + 1 + spare) {
                break;
            }
            from = pastMinima[count - 1 - inside];
        }
        if (pruned != NOBODY) {
            premises.add(x[pruned].ge(from));
        }
        long wanted = end - from + 1 + spare;
        for (int i = 0; wanted > 0; i++) {
            if (i != pruned && x[i].max(premises) <= end && x[i].min(premises) >= from) {
                premises.add(x[i].ge(from)).add(x[i].le(end));
                wanted--;
            }
        }
    }
}
