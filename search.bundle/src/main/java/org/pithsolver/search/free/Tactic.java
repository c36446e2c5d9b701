package org.pithsolver.search.free;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.search.blackboard.Tally;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.Restarts;
import org.pithsolver.search.schedule.Claimant;

/**
 * One way to spend the run between two restarts. It makes the first decisions of the run, and activity makes the rest.
 * This class leaves every decision to activity, and has the share by which the others' are measured.
 */
class Tactic extends Claimant implements Brancher {
    final Setup setup;
    final Tally tally;
    private final Restarts restarts;

    /** The work of its recent runs, and the sum over their clauses of 2^-LBD, a guess at the space that each rules out. */
    private double recentWork;

    private double recentCoverage;

    Tactic(Setup setup, String name, Restarts restarts) {
        this.setup = setup;
        this.tally = setup.board().tallies.ofTactic(setup.tally(), name);
        this.restarts = restarts;
    }

    @Override
    public double share() {
        return 1;
    }

    @Override
    public long next() {
        return Atoms.NONE;
    }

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

    /** Starts a run at the root, and returns the number of conflicts that it may take. */
    long begin() {
        return restarts.next();
    }

    /** Tells whether it has no decision because the run is of no more use. */
    boolean endsRun() {
        return false;
    }

    /** Ends a run, at the root. It may post consequences of the model. */
    void end(boolean solved) {}

    /** Tells whether the run may start by asking for a large step of the objective. */
    boolean probes() {
        return true;
    }
}
