package org.pithsolver.search.free;

import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.Strategy;

/**
 * One way to spend the run between two restarts. It makes the first decisions of the run, and activity makes the rest.
 * Its {@link #next} may also return {@link Strategy#RESTART}.
 */
abstract class Tactic implements Brancher {
    /** The work that it has used, less what its successes have earned back, divided by its share. */
    double debt;

    /** Returns its share of the work, where activity alone has 1; 0 when it has nothing to offer. */
    abstract double share();

    /** Starts a run at the root, and returns the number of conflicts that it may take. */
    abstract long begin();

    /** Ends a run, at the root. It may post consequences of the model. */
    void end(boolean solved) {}

    /** Tells whether the run may start by asking for a large step of the objective. */
    boolean probes() {
        return true;
    }
}
