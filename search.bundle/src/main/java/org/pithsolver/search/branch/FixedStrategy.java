package org.pithsolver.search.branch;

import java.util.List;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ObjectiveValue;

/** Follows one brancher and one schedule of restarts, after the warm start. */
public final class FixedStrategy implements Strategy {
    private final SearchPlan plan;
    private final Restarts restarts;
    private final Hints hints;
    private final Brancher brancher;

    /** Makes the strategy. What the brancher leaves open is fixed afterwards. */
    public FixedStrategy(Engine engine, SearchPlan plan, Brancher main, Restarts restarts) {
        this.plan = plan;
        this.restarts = restarts;
        this.hints = new Hints(engine, plan.hints());
        this.brancher = new Sequence(engine, List.of(hints, main, plan.outputs(), plan.completion()));
    }

    @Override
    public long next() {
        return brancher.next();
    }

    @Override
    public long startRun() {
        return restarts.next();
    }

    @Override
    public void noteConflict() {
        plan.weights().noteFailure();
    }

    @Override
    public void noteBest(ObjectiveValue value) {
        hints.drop();
    }
}
