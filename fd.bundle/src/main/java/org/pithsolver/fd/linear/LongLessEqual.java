package org.pithsolver.fd.linear;

import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * A {@link LessEqual} of many terms, which follows its slack as minima rise and sleeps until some term's range could
 * exceed it (Harvey and Schimpf, "Bounds consistency techniques for long linear constraints", 2002). Cost: O(1) for an
 * event, and O(terms whose first range exceeds the slack) for a run.
 */
final class LongLessEqual extends LessEqual implements CellListener {
    private static final int SLACK = 0;
    private static final int WIDEST = 1;
    private static final int FIRST_OPEN = 2;

    private final ReversibleLongs state;

    /** For each term, a bound on the range of it and of all after it. */
    private final long[] reach;

    LongLessEqual(Engine engine, long guard, LinearSum sum) {
        super(engine, Priority.NORMAL, guard, sum);
        state = engine.reversible(3, 0);
        reach = new long[cells.length + 1];
    }

    @Override
    public void post() {
        for (int term = 0; term < cells.length; term++) {
            engine.listen(cells[term], this, term);
        }
        engine.whenTrue(guard, this);
        for (int term = cells.length - 1; term >= 0; term--) {
            reach[term] = Math.max(range(term), reach[term + 1]);
        }
        state.set(SLACK, slack());
        state.set(WIDEST, reach[0]);
    }

    @Override
    public void rose(int term, int before, int after) {
        long slack = state.add(SLACK, -coefficients[term] * ((long) after - before));
        if (slack < state.get(WIDEST) && (slack < 0 ? !ledger.isFalse(guard) : ledger.isTrue(guard))) {
            schedule();
        }
    }

    @Override
    protected void propagate() {
        long slack = state.get(SLACK);
        if (slack < 0) {
            refute();
        } else if (ledger.isTrue(guard) && slack < state.get(WIDEST)) {
            prune(slack);
        }
    }

    private void prune(long slack) {
        int term = state.getInt(FIRST_OPEN);
        while (reach[term] > slack && ledger.isClosed(cells[term])) {
            term++;
        }
        state.set(FIRST_OPEN, term);
        long widest = 0;
        for (; reach[term] > slack; term++) {
            long range = range(term);
            if (range > slack) {
                cap(term, slack);
                range = range(term);
            }
            widest = Math.max(widest, range);
        }
        state.set(WIDEST, Math.max(widest, reach[term]));
    }
}
