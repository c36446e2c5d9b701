package org.pithsolver.globals.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * Domain consistency for total = &Sigma; w<sub>i</sub> x<sub>i</sub> with positive weights, on the layered graph of
 * partial sums from Trick, "A dynamic programming approach for consistency and propagation for knapsack constraints"
 * (2003). A layer is a bit vector of the sums above the least, so a run costs O(values &middot; room / 64). A pruning is
 * blamed on the whole scope; the linear constraint beside it gives the short reasons.
 */
final class KnapsackGraph extends Propagator {
    private static final int OPEN_COUNT = 0;
    private static final int FIXED_WEIGHT = 1;

    private final ReversibleLongs state;
    private final long[] weight;
    private final IntVar[] x;
    private final List<IntVar> scope;
    private final IntVar total;
    private final boolean prunesTotal;
    private final Backoff backoff;

    /** First come the variables that were open when the run began; and their least values then. */
    private final int[] open;

    private final long[] least;
    private final long[][] layers;
    private long[] wanted;
    private long[] earlier;
    private int words;

    /**
     * Makes the filter.
     *
     * @param prunesTotal whether to remove the total's unreachable values too, and not only the variables'
     */
    KnapsackGraph(Engine engine, long[] weight, IntVar[] x, IntVar total, boolean prunesTotal, int longestPause) {
        super(engine, Priority.SLOW);
        scope = new ArrayList<>(Arrays.asList(x));
        scope.add(total);
        this.weight = weight;
        this.x = x;
        this.total = total;
        this.prunesTotal = prunesTotal;
        backoff = new Backoff(longestPause);
        open = new int[x.length];
        Arrays.setAll(open, i -> i);
        state = engine.reversible(2, 0);
        state.initialize(OPEN_COUNT, x.length);
        least = new long[x.length];
        layers = new long[x.length + 1][0];
        wanted = new long[0];
        earlier = wanted;
    }

    @Override
    public void post() {
        // whoever posts it chooses what wakes it
    }

    void wakeOnEveryChange() {
        for (IntVar item : x) {
            item.whenChangeDomain(this);
        }
        total.whenChangeDomain(this);
    }

    @Override
    public List<IntVar> scope() {
        return scope;
    }

    @Override
    protected void propagate() {
        long base = setFixedAside();
        long widestStep = 0;
        int count = state.getInt(OPEN_COUNT);
        for (int k = 0; k < count; k++) {
            IntVar item = x[open[k]];
            least[k] = item.min();
            base += weight[open[k]] * least[k];
            long span = item.max() - least[k];
            widestStep = Math.max(widestStep, weight[open[k]] * (span == 1 ? 1 : span + 2 - item.size()));
        }
        // No step can jump over an interval that is this wide, so the linear constraint's bounds are supported.
        boolean isInterval = total.size() == total.max() - total.min() + 1;
        // Nor can one miss an interval that starts at the least sum: any value that fits is a solution by itself.
        boolean isSupported = isInterval && (total.size() >= widestStep || total.min() == base);
        if ((!prunesTotal && isSupported) || !backoff.isDue()) {
            return;
        }
        if (total.max() < base) {
            throw engine.fail();
        }
        int before = engine.ledger().size();
        makeRoom((int) ((total.max() - base) / Long.SIZE) + 1);
        for (int k = 0; k < count; k++) {
            advance(k);
        }
        meetTotal(layers[count], base, isInterval);
        for (int k = count - 1; k >= 0; k--) {
            retreat(k);
        }
        backoff.ran(engine.ledger().size() != before);
    }

    /** Moves the fixed variables behind the open ones, and returns what they weigh. */
    private long setFixedAside() {
        int count = state.getInt(OPEN_COUNT);
        long fixed = state.get(FIXED_WEIGHT);
        for (int k = count - 1; k >= 0; k--) {
            int i = open[k];
            if (x[i].isFixed()) {
                fixed += weight[i] * x[i].min();
                open[k] = open[--count];
                open[count] = i;
            }
        }
        state.set(OPEN_COUNT, count);
        state.set(FIXED_WEIGHT, fixed);
        return fixed;
    }

    private void makeRoom(int needed) {
        words = needed;
        if (wanted.length < needed) {
            wanted = new long[needed];
            earlier = new long[needed];
            for (int k = 0; k < layers.length; k++) {
                layers[k] = new long[needed];
            }
            layers[0][0] = 1;
        }
    }

    /** Fills the next layer with the sums that one more variable reaches. */
    private void advance(int k) {
        IntVar item = x[open[k]];
        long[] from = layers[k];
        long[] to = layers[k + 1];
        System.arraycopy(from, 0, to, 0, words);
        for (long value = item.next(least[k]); value != Long.MAX_VALUE; value = item.next(value)) {
            long shift = weight[open[k]] * (value - least[k]);
            int whole = (int) Math.min(words, shift / Long.SIZE);
            long carry = 0;
            for (int word = whole; word < words; word++) {
                long bits = from[word - whole];
                to[word] |= bits << shift | carry;
                carry = bits >>> 1 >>> ~shift;
            }
        }
    }

    /** Keeps the reachable sums that the total allows, and narrows the total to them. */
    private void meetTotal(long[] reached, long base, boolean isInterval) {
        long low = Math.max(0, total.min() - base);
        long high = total.max() - base;
        int first = (int) (low / Long.SIZE);
        System.arraycopy(reached, 0, wanted, 0, words);
        Arrays.fill(wanted, 0, first, 0);
        wanted[first] &= -1L << low;
        wanted[words - 1] &= -1L >>> ~high;
        long lowest = -1;
        long highest = -1;
        for (int word = first; word < words; word++) {
            for (long bits = isInterval ? 0 : wanted[word]; bits != 0; bits &= bits - 1) {
                if (!total.contains(base + (long) word * Long.SIZE + Long.numberOfTrailingZeros(bits))) {
                    wanted[word] &= ~Long.lowestOneBit(bits);
                }
            }
            if (wanted[word] != 0) {
                lowest = lowest < 0 ? (long) word * Long.SIZE + Long.numberOfTrailingZeros(wanted[word]) : lowest;
                highest = (word + 1L) * Long.SIZE - 1 - Long.numberOfLeadingZeros(wanted[word]);
            }
        }
        if (lowest < 0) {
            throw engine.fail();
        }
        total.updateBounds(base + lowest, base + highest);
        for (long value = total.min(); prunesTotal && value != Long.MAX_VALUE; value = total.next(value)) {
            if ((wanted[(int) ((value - base) / Long.SIZE)] >>> (value - base) & 1) == 0) {
                total.remove(value);
            }
        }
    }

    /** Removes the values that join no reached sum to a wanted one, and finds the wanted sums of the layer before. */
    private void retreat(int k) {
        IntVar item = x[open[k]];
        long[] reached = layers[k];
        Arrays.fill(earlier, 0, words, 0);
        for (long value = item.min(); value != Long.MAX_VALUE; value = item.next(value)) {
            long shift = weight[open[k]] * (value - least[k]);
            int whole = (int) Math.min(words, shift / Long.SIZE);
            long support = 0;
            long carry = 0;
            for (int word = words - 1; word >= whole; word--) {
                long bits = wanted[word];
                long joined = (bits >>> shift | carry) & reached[word - whole];
                carry = bits << 1 << ~shift;
                earlier[word - whole] |= joined;
                support |= joined;
            }
            if (support == 0) {
                item.remove(value);
            }
        }
        long[] later = wanted;
        wanted = earlier;
        earlier = later;
    }
}
