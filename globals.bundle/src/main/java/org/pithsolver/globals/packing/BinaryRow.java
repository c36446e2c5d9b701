package org.pithsolver.globals.packing;

import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * total = &Sigma; w<sub>i</sub> x<sub>i</sub>, with positive weights and items of two adjacent values. Bounds consistent,
 * at O(1) for an event. While the total is an interval that starts at the least sum, or that no item can jump over, that
 * is domain consistency on the items; otherwise it wakes the {@link KnapsackGraph}. It gives no reasons, so it is only
 * for learning off.
 */
final class BinaryRow extends Propagator implements CellListener {
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int FIRST_OPEN = 2;
    private static final int NEEDS_GRAPH = 3;

    private final Ledger ledger;
    private final IntVar total;
    private final KnapsackGraph graph;
    private final ReversibleLongs state;

    /** The items, heaviest first. */
    private final IntVar[] x;

    private final long[] weight;

    BinaryRow(long[] weights, IntVar[] items, IntVar total, KnapsackGraph graph) {
        super(total.engine(), Priority.NORMAL);
        this.ledger = engine.ledger();
        this.total = total;
        this.graph = graph;
        this.state = engine.reversible(4, 0);
        Integer[] order = new Integer[items.length];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (a, b) -> Long.compare(weights[b], weights[a]));
        this.x = new IntVar[items.length];
        this.weight = new long[items.length + 1];
        for (int k = 0; k < x.length; k++) {
            x[k] = items[order[k]];
            weight[k] = weights[order[k]];
        }
    }

    static boolean suits(IntVar[] items) {
        for (IntVar item : items) {
            if (item.max() - item.min() > 1) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void post() {
        for (int k = 0; k <= x.length; k++) {
            int cell = (k < x.length ? x[k] : total).cell();
            engine.listen(cell, this, k);
            engine.listen(cell ^ 1, this, ~k);
        }
        total.whenHoleMade(this);
        for (int k = 0; k < x.length; k++) {
            state.add(LOW, weight[k] * x[k].min());
            state.add(HIGH, weight[k] * x[k].max());
        }
    }

    /** The tag is an item's place, or one past the last for the total; its complement stands for a falling maximum. */
    @Override
    public void rose(int tag, int before, int after) {
        boolean matters;
        if (tag == x.length) {
            matters = total.min() > state.get(LOW) || slack() < weight[state.getInt(FIRST_OPEN)];
        } else if (tag == ~x.length) {
            matters = slack() < weight[state.getInt(FIRST_OPEN)] || isNarrow();
        } else if (tag >= 0) {
            long low = state.add(LOW, weight[tag]);
            total.updateMin(low, Reasons.GIVEN);
            matters = total.max() - low < weight[state.getInt(FIRST_OPEN)];
        } else {
            long high = state.add(HIGH, -weight[~tag]);
            total.updateMax(high, Reasons.GIVEN);
            matters = high - total.min() < weight[state.getInt(FIRST_OPEN)];
        }
        if (matters || state.get(NEEDS_GRAPH) != 0) {
            schedule();
        }
    }

    /** Tells whether one item's step could jump over the total, which does not start at the least sum. */
    private boolean isNarrow() {
        return total.min() > state.get(LOW) && total.max() - total.min() + 1 < weight[state.getInt(FIRST_OPEN)];
    }

    /** Returns the greatest weight that an item can both add and withhold. */
    private long slack() {
        return Math.min(total.max() - state.get(LOW), state.get(HIGH) - total.min());
    }

    @Override
    protected void propagate() {
        long low = state.get(LOW);
        long high = state.get(HIGH);
        total.updateBounds(low, high);
        long room = total.max() - low;
        long slack = slack();
        int k = state.getInt(FIRST_OPEN);
        for (; k < x.length && weight[k] > slack; k++) {
            if (!ledger.isClosed(x[k].cell())) {
                x[k].bind(weight[k] > room ? x[k].min() : x[k].max());
            }
        }
        state.set(FIRST_OPEN, k);
        boolean needsGraph = isNarrow() || total.size() <= total.max() - total.min();
        state.set(NEEDS_GRAPH, needsGraph ? 1 : 0);
        if (needsGraph) {
            graph.schedule();
        }
    }

    @Override
    public List<IntVar> scope() {
        return graph.scope();
    }
}
