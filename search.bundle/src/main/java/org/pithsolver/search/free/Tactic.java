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

    /** The work of its recent runs, and the sum over their clauses of 2^-LBD, a guess at the space that each rules out. */
    private double recentWork;

    private double recentCoverage;

    final void noteClause(int lbd) {
        recentCoverage += Math.scalb(1.0, -lbd);
    }

    final void noteWork(double work, double totalWork) {
        double kept = Math.max(0.5, 1 - 4 * work / totalWork);
        recentWork = (recentWork + work) * kept;
        recentCoverage *= kept;
    }

    /** Returns how general its recent clauses are, for each unit of work. */
    final double yieldRate() {
        return (recentCoverage + 1e-9) / (recentWork + 1);
    }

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
