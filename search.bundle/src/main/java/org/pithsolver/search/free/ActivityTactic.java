package org.pithsolver.search.free;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.branch.Restarts;

/** Leaves every decision to activity, with Luby restarts. */
final class ActivityTactic extends Tactic {
    private final Restarts restarts;

    ActivityTactic(Setup setup) {
        super(setup, "activity");
        restarts = Restarts.luby(setup.conflicts(Tuning.ACTIVITY_RESTARTS));
    }

    @Override
    public double share() {
        return 1;
    }

    @Override
    long begin() {
        return restarts.next();
    }

    @Override
    public long next() {
        return Atoms.NONE;
    }
}
