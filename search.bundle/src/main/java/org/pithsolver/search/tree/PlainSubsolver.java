package org.pithsolver.search.tree;

import org.jspecify.annotations.Nullable;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Tuning;

/**
 * Follows the model's search with learning off, beside a free search that has gone on for a while. Some problems teach
 * nothing, and fall to whichever search is cheapest for each node. It starts once its share has paid for loading it.
 */
public final class PlainSubsolver extends CursorSubsolver {
    private final TreeSubsolver main;
    private final SolveOptions options;
    private final double leastShare;
    private final double start;
    private final Forecast forecast = new Forecast();
    private @Nullable ChronologicalWalk walk;
    private boolean isDue;
    private boolean isGivenUp;

    /** Makes the companion of a search. */
    public PlainSubsolver(Blackboard board, TreeSubsolver main) {
        super(board, "plain");
        this.main = main;
        this.options = board.request.options;
        this.leastShare = Tuning.PLAIN_SHARE.in(options);
        this.start = Tuning.PLAIN_START.in(options);
    }

    @Override
    public double share() {
        long mainWork = main.tally.work;
        if (!isDue && main.isFree() && mainWork - main.startWork > start + main.startWork / leastShare) {
            isDue = true;
            isGivenUp = isGivenUp || !board.budget.heap.hasRoomForACopy();
        }
        if (!isDue || isGivenUp) {
            return 0;
        }
        double rest = walk == null ? Double.POSITIVE_INFINITY : forecast.workLeft(tally.work, walk.progress());
        double lateness = Math.min(1, mainWork / Tuning.PLAIN_LATE_WORK.in(options));
        return rest < Tuning.PLAIN_PROMISING_REST.in(options) * (mainWork + tally.work)
                ? Tuning.PLAIN_PROMISING_SHARE.in(options)
                : Math.max(leastShare, Tuning.PLAIN_LATE_SHARE.in(options) * lateness);
    }

    @Override
    protected Copy load() {
        return main.workspace.scratch(false, board);
    }

    @Override
    protected Turn search(Cursor at, long workLimit) {
        if (walk == null) {
            walk = new ChronologicalWalk(at, Strategies.plain(at), new long[0]);
        }
        return walk.step(workLimit);
    }

    @Override
    protected void shed() {
        isGivenUp = true;
        walk = null;
        close();
    }
}
