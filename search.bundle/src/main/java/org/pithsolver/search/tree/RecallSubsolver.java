package org.pithsolver.search.tree;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.branch.SearchPlan;

/**
 * Opens a kept solver's solve with the best of its earlier solutions that the model and the assumptions still allow. Any
 * hints go first, or that solution would shut out one that is as good.
 */
public final class RecallSubsolver extends CursorSubsolver {
    private final Workspace workspace;
    private final Iterator<Found> earlier;
    private boolean hasTriedHints;

    /** Makes the subsolver. */
    public RecallSubsolver(Blackboard board, Workspace workspace) {
        super(board, "recall");
        this.workspace = workspace;
        this.earlier = workspace.earlier.bestFirst().iterator();
    }

    @Override
    protected Copy load() {
        return workspace.copy(0, board);
    }

    /** The user's variables take their values at once. The rest take theirs if they can, and else any. */
    @Override
    protected Turn search(Cursor at, long workLimit) {
        at.engine.backtrackTo(0);
        if (!earlier.hasNext() || at.engine.propagate() == Status.FAILED) {
            return Turn.GAVE_UP;
        }
        SearchPlan plan = Strategies.planOf(at);
        long[] atOnce = {};
        if (hasTriedHints || plan.hints.isEmpty()) {
            List<Object> values = earlier.next().values;
            plan.hints.drop();
            Arrays.stream(at.atomsOf(values, true)).forEach(plan.hints);
            atOnce = at.atomsOf(values, false);
        }
        hasTriedHints = true;
        if (!at.engine.isFailed() && at.enter(atOnce) && at.descend(plan.inTurn(plan.hints, plan.completion()))) {
            at.offerSolution();
        }
        return Turn.GOES_ON;
    }
}
