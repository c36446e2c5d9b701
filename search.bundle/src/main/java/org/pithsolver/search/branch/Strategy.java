package org.pithsolver.search.branch;

import java.util.function.LongConsumer;
import org.pithsolver.kernel.ObjectiveValue;

/** What steers a search: its decisions and its restarts. When it has no decision, it is at a leaf unless it objects. */
public abstract class Strategy implements Brancher, LongConsumer {
    public final SearchPlan plan;

    /** Makes a strategy that starts from what a model says of its search. */
    protected Strategy(SearchPlan plan) {
        this.plan = plan;
    }

    /** Tells whether conflicts steer it. Then it needs the walk that backjumps, and visits others' solutions. */
    public boolean isFree() {
        return false;
    }

    /** Starts a run at the root, and returns the number of conflicts after which to restart. */
    public abstract long startRun();

    /** Tells whether a {@linkplain #isFree free} strategy has no decision because it wants to restart now. */
    public boolean endsRun() {
        return false;
    }

    /** Returns the level to go back to, if that is why it has no decision; and otherwise -1. */
    public int retreatLevel() {
        return -1;
    }

    /** Hears of an atom that took part in a conflict. */
    @Override
    public void accept(long atom) {}

    /** Hears of a conflict once it has been analysed, while it still stands. */
    public void noteConflict() {
        plan.weights.noteFailure();
    }

    /** Hears that the search is about to backtrack to a shallower level. */
    public void beforeBacktrack(int level) {}

    /** Hears that the present state is a solution. */
    public void noteSolution() {}

    /** Hears of a new best value of the objective, found here or elsewhere. */
    public void noteBest(ObjectiveValue value) {}

    /** Hears that the walk is over and the program is at the root. */
    public void finish() {}
}
