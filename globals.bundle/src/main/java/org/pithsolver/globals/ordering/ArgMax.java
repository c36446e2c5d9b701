package org.pithsolver.globals.ordering;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * Domain consistency for "index is the first place of the maximum of x", in O(n). From Gange and Stuckey, "The argmax
 * constraint" (2020).
 */
final class ArgMax extends Propagator {
    private final Ledger ledger;
    private final IntVar[] x;
    private final IntVar index;

    /** Takes an index that counts from 0 and is within the array. */
    ArgMax(Engine engine, IntVar[] x, IntVar index) {
        super(engine, Priority.NORMAL);
        this.ledger = engine.ledger();
        this.x = x;
        this.index = index;
    }

    @Override
    public void post() {
        for (IntVar item : x) {
            item.whenChangeBounds(this);
        }
        index.whenChangeDomain(this);
    }

    /** Returns by how much the winner must exceed another place: ties go to the first. */
    private static int margin(int winner, int other) {
        return other < winner ? 1 : 0;
    }

    @Override
    protected void propagate() {
        int leader = 0;
        for (int i = 1; i < x.length; i++) {
            leader = x[i].min() > x[leader].min() ? i : leader;
        }
        long floor = x[leader].min();
        int best = -1;
        long ceiling = Long.MIN_VALUE;
        for (long place = index.min(); place < x.length; place = index.next(place)) {
            int i = (int) place;
            long needed = floor + margin(i, leader);
            if (x[i].max() < needed) {
                index.remove(i, ledger.and(x[leader].ge(floor), x[i].le(needed - 1)));
            } else if (x[i].max() > ceiling) {
                ceiling = x[i].max();
                best = i;
            }
        }
        for (int i = 0; i < x.length; i++) {
            long bound = ceiling - margin(best, i);
            if (x[i].max() > bound) {
                x[i].updateMax(bound, lazily(ledger.stash(i, bound)));
            }
        }
        if (index.isFixed()) {
            int winner = (int) index.min();
            long needed = floor + margin(winner, leader);
            if (x[winner].min() < needed) {
                x[winner].updateMin(needed, ledger.and(index.whyFixed(), x[leader].ge(floor)));
            }
        }
    }

    @Override
    protected void explain(long needed, int payload, Premises premises) {
        int place = (int) ledger.stashed(payload, 0);
        long bound = Math.max(ledger.stashed(payload, 1), x[place].boundOf(needed));
        for (int i = 0; i < x.length; i++) {
            if (index.contained(i, premises)) {
                premises.add(x[i].le(bound + margin(i, place)));
            } else {
                index.explainAbsent(i, premises);
            }
        }
    }
}
