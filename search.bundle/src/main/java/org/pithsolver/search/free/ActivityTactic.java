package org.pithsolver.search.free;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.search.branch.Restarts;

/** Leaves every decision to activity, with Luby restarts. */
final class ActivityTactic extends Tactic {
    private static final int RESTART_SCALE = 100;
    private static final double SHARE = 1;

    private final Restarts restarts;

    ActivityTactic(Style style) {
        restarts = Restarts.luby(RESTART_SCALE * style.patience());
    }

    @Override
    double share() {
        return SHARE;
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
