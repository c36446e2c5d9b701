package org.pithsolver.real;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.Undoable;

/**
 * condition &rarr; a long sum is at most, or less than, a limit. It costs O(log n) for each term that changes or is
 * pruned: a tree holds the partial sums and the widest term below each node. The sums have twice the digits of a
 * double, since one rounding of the total could be wider than a fixed variable.
 * Bounds consistent up to a small share of the slack. All its prunings have one reason, the bounds that it has read.
 */
final class LongInequality extends Propagator implements Undoable {
    /** The terms are pruned again once the slack has shrunk to this share. */
    private static final double SHRUNK = 255.0 / 256;

    /** Slots of the state: the terms with no least value, those that do not reach theirs, the reason, the slack. */
    private static final int UNBOUNDED = 0;

    private static final int UNREACHED = 1;
    private static final int WHY = 2;
    private static final int PRUNED_FOR = 3;

    private final Ledger ledger;
    private final long condition;
    private final LinearTerms terms;
    private final int count;
    private final double limit;
    private final boolean strict;
    private final ReversibleLongs state;

    /** Each term as it was last read. A span is read again only when it seems to call for pruning. */
    private final ReversibleLongs least;

    private final ReversibleLongs unreached;
    private final ReversibleLongs span;

    /** Three trees with their root at 1 and term i at leaf n + i. */
    private final double[] sums;

    private final double[] remainders;
    private final double[] spans;

    LongInequality(Engine engine, long condition, LinearTerms terms, double limit, boolean strict) {
        super(engine, Priority.NORMAL);
        this.ledger = engine.ledger();
        this.condition = condition;
        this.terms = terms;
        this.count = terms.x.length;
        this.limit = Rounding.above(limit);
        this.strict = strict;
        state = engine.reversible(4, 0);
        state.initialize(PRUNED_FOR, Double.doubleToRawLongBits(Double.POSITIVE_INFINITY));
        least = engine.reversible(count, 0);
        unreached = engine.reversible(count, 0);
        span = engine.reversible(count, 0);
        sums = new double[2 * count];
        remainders = new double[2 * count];
        spans = new double[2 * count];
    }

    @Override
    public void post() {
        Cluster.connectEach(Watch::new, terms.x);
        engine.whenTrue(condition, this);
        for (int i = 0; i < count; i++) {
            read(i);
            readSpan(i);
        }
    }

    private double least(int i) {
        return Double.longBitsToDouble(least.get(i));
    }

    private final class Watch extends Task {
        private final int term;

        Watch(int term) {
            super(LongInequality.this.engine, Priority.FAST);
            this.term = term;
        }

        @Override
        protected void propagate() {
            if (!ledger.isFalse(condition)
                    && (terms.least(term) != least(term) || terms.isUnreached(term) != (unreached.get(term) == 1))) {
                read(term);
                LongInequality.this.schedule();
            }
        }
    }

    private void read(int i) {
        double now = terms.least(i);
        if (Double.isInfinite(now) != Double.isInfinite(least(i))) {
            state.add(UNBOUNDED, Double.isInfinite(now) ? 1 : -1);
        }
        if (terms.isUnreached(i) != (unreached.get(i) == 1)) {
            state.add(UNREACHED, terms.isUnreached(i) ? 1 : -1);
            unreached.set(i, 1 - unreached.get(i));
        }
        state.set(WHY, terms.x[i].and(state.get(WHY), terms.whyLeast(i)));
        least.set(i, Double.doubleToRawLongBits(now));
        plant(i);
        engine.onBacktrack(this, i);
    }

    private void readSpan(int i) {
        span.set(i, Double.doubleToRawLongBits(terms.x[i].width() == 0 ? -1 : terms.span(i)));
        plant(i);
        engine.onBacktrack(this, i);
    }

    @Override
    public void undo(long term) {
        plant((int) term);
    }

    private void plant(int i) {
        boolean isUnbounded = Double.isInfinite(least(i));
        sums[count + i] = isUnbounded ? 0 : least(i);
        spans[count + i] = isUnbounded
                ? Double.POSITIVE_INFINITY
                : Math.min(Double.longBitsToDouble(span.get(i)), Double.MAX_VALUE);
        for (int node = (count + i) >> 1; node > 0; node >>= 1) {
            sums[node] = Rounding.addDown(sums[2 * node], sums[2 * node + 1]);
            remainders[node] = Rounding.addDown(
                    Rounding.addDown(remainders[2 * node], remainders[2 * node + 1]),
                    Rounding.lostByAddDown(sums[2 * node], sums[2 * node + 1]));
            spans[node] = Math.max(spans[2 * node], spans[2 * node + 1]);
        }
    }

    @Override
    protected void propagate() {
        double slack = Rounding.addUp(Rounding.addUp(limit, -sums[1]), -remainders[1]);
        long unbounded = state.get(UNBOUNDED);
        if (unbounded == 0 && (slack < 0 || (slack == 0 && (strict || state.get(UNREACHED) > 0)))) {
            ledger.raise(Atoms.not(condition), state.get(WHY));
        } else if (unbounded == 1 && ledger.isTrue(condition)) {
            prune(1, Double.POSITIVE_INFINITY, slack);
        } else if (unbounded == 0
                && ledger.isTrue(condition)
                && slack < SHRUNK * Double.longBitsToDouble(state.get(PRUNED_FOR))) {
            state.set(PRUNED_FOR, Double.doubleToRawLongBits(slack));
            prune(1, slack, slack);
        }
    }

    /** Each term below a node that has at least some span rises by at most the slack. */
    private void prune(int node, double leastSpan, double slack) {
        if (spans[node] < leastSpan) {
            return;
        }
        if (node < count) {
            prune(2 * node, leastSpan, slack);
            prune(2 * node + 1, leastSpan, slack);
            return;
        }
        int i = node - count;
        double room = Rounding.addUp(slack, sums[node]);
        boolean isStrict = strict || state.get(UNREACHED) > unreached.get(i);
        if (terms.exceeds(i, room, isStrict)) {
            terms.confine(i, room, isStrict, terms.x[i].and(condition, state.get(WHY)));
        } else {
            readSpan(i);
        }
    }
}
