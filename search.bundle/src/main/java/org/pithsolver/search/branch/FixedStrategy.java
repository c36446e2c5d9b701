package org.pithsolver.search.branch;

/** Follows one brancher and one schedule of restarts, after the warm start. */
public class FixedStrategy extends Strategy {
    private final Restarts restarts;
    private final Brancher brancher;

    /** Makes the strategy. What the brancher leaves open is fixed afterwards. */
    public FixedStrategy(SearchPlan plan, Brancher main, Restarts restarts) {
        super(plan);
        this.restarts = restarts;
        this.brancher = plan.inTurn(plan.hints, main, plan.outputs(), plan.completion());
    }

    @Override
    public final long next() {
        return brancher.next();
    }

    @Override
    public long startRun() {
        return restarts.next();
    }
}
