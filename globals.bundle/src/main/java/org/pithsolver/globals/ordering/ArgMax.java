package org.pithsolver.globals.ordering;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * Domain consistency for "index is the first place of the maximum of x". From Gange and Stuckey, "The argmax
 * constraint" (2020). It keeps the leader, which has the highest minimum, and the best of the index's places, which has
 * the highest maximum; each is the first in a tie. A change of either height costs O(n). While the heights stay, all
 * other changes cost O(n) along a branch.
 */
final class ArgMax extends Propagator implements CellListener, Relaxable {
    /** Slots of the state: the leader; the leader and its minimum as the index was last checked against them. */
    private static final int LEADER = 0;

    private static final int CHECKED_LEADER = 1;
    private static final int CHECKED_FLOOR = 2;

    /** The best place and its maximum, as x was last capped by them. */
    private static final int BEST = 3;

    private static final int CEILING = 4;
    private final Ledger ledger;
    private final IntVar[] x;
    private final IntVar index;
    private final ReversibleLongs state;

    /** Takes an index that counts from 0 and is within the array. */
    ArgMax(Engine engine, IntVar[] x, IntVar index) {
        super(engine, Priority.NORMAL);
        this.ledger = engine.ledger();
        this.x = x;
        this.index = index;
        state = engine.reversible(5, 0);
        state.initialize(CHECKED_FLOOR, Long.MIN_VALUE);
        state.initialize(CEILING, Long.MAX_VALUE);
    }

    @Override
    public void post() {
        for (int i = 0; i < x.length; i++) {
            engine.listen(x[i].cell(), this, i);
            engine.listen(x[i].cell() ^ 1, this, ~i);
            challenge(i);
        }
        index.whenChangeDomain(this);
    }

    /** The tag is the place whose minimum rose, or the complement of one whose maximum fell. */
    @Override
    public void rose(int tag, int before, int after) {
        if (tag >= 0) {
            challenge(tag);
        } else if (index.contains(~tag)) {
            removeIfBeaten(~tag);
            if (~tag == state.getInt(BEST)) {
                schedule();
            }
        }
    }

    private void challenge(int place) {
        int leader = state.getInt(LEADER);
        if (place == leader || x[place].min() >= x[leader].min() + margin(place, leader)) {
            state.set(LEADER, place);
            schedule();
        }
    }

    /** Returns by how much the winner must exceed another place: ties go to the first. */
    private static int margin(int winner, int other) {
        return other < winner ? 1 : 0;
    }

    @Override
    protected void propagate() {
        int leader = state.getInt(LEADER);
        long floor = x[leader].min();
        // A leader that only moved to the front threatens just the places that it passed.
        boolean isSameFloor = floor == state.get(CHECKED_FLOOR);
        long last = isSameFloor ? state.get(CHECKED_LEADER) : x.length - 1;
        state.set(CHECKED_LEADER, leader);
        state.set(CHECKED_FLOOR, floor);
        for (long place = index.next(isSameFloor ? leader : -1); place <= last; place = index.next(place)) {
            removeIfBeaten((int) place);
        }
        capByBest();
        if (index.isFixed()) {
            int winner = (int) index.min();
            long needed = floor + margin(winner, leader);
            if (x[winner].min() < needed) {
                x[winner].updateMin(needed, ledger.and(index.whyFixed(), x[leader].ge(floor)));
            }
        }
    }

    /** A place that cannot beat the leader is not the index. */
    private void removeIfBeaten(int place) {
        int leader = state.getInt(LEADER);
        long needed = x[leader].min() + margin(place, leader);
        if (x[place].max() < needed) {
            index.remove(place, ledger.and(x[leader].geMin(), x[place].le(needed - 1)));
        }
    }

    /** No place beats the best that the index has left. */
    private void capByBest() {
        int former = state.getInt(BEST);
        long ceiling = state.get(CEILING);
        long heir = index.next(former - 1L);
        while (heir < x.length && x[(int) heir].max() < ceiling) {
            heir = index.next(heir);
        }
        boolean isSameCeiling = heir < x.length;
        int best = isSameCeiling ? (int) heir : findBest();
        ceiling = x[best].max();
        state.set(BEST, best);
        state.set(CEILING, ceiling);
        for (int i = isSameCeiling ? former : 0; i < (isSameCeiling ? best : x.length); i++) {
            long bound = ceiling - margin(best, i);
            if (x[i].max() > bound) {
                x[i].updateMax(bound, lazily(ledger.stash(i, bound)));
            }
        }
    }

    private int findBest() {
        int best = (int) index.min();
        for (long place = index.next(best); place < x.length; place = index.next(place)) {
            best = x[(int) place].max() > x[best].max() ? (int) place : best;
        }
        return best;
    }

    /** The stash has p and a: index &ne; i or x[i] &le; a + margin(i, p), for every i, implies x[p] &le; a. */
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

    @Override
    public void relax(Relaxation rules) {
        for (int other = 0; other < x.length; other++) {
            if (!index.contains(other) && rules.creeps(x[other].cell())) {
                relaxAgainst(other, rules);
            }
        }
    }

    /** One of the places that are left beats one that is not. */
    private void relaxAgainst(int other, Relaxation rules) {
        rules.when(index.geMin()).when(index.leMax());
        for (int i = (int) index.min(); i <= index.max(); i++) {
            if (index.contains(i)) {
                rules.plus(1, x[other]).plus(-1, x[i]).atMost(-margin(i, other));
            } else {
                rules.when(index.whyNot(i));
            }
        }
        rules.end();
    }
}
