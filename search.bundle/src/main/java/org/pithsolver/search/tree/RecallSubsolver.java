package org.pithsolver.search.tree;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.branch.Hints;
import org.pithsolver.search.branch.SearchPlan;

/** Opens a kept solver's solve with the best of its earlier solutions that the model and the assumptions still allow. */
public final class RecallSubsolver extends CursorSubsolver {
    private final Workspace workspace;
    private final Iterator<Found> earlier;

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
        if (!earlier.hasNext() || board.pool.accepted() > 0 || at.engine.propagate() == Status.FAILED) {
            return Turn.GAVE_UP;
        }
        List<Object> values = earlier.next().values;
        SearchPlan plan = Strategies.planOf(at);
        Hints rest = new Hints(at.engine);
        Arrays.stream(at.atomsOf(values, true)).forEach(rest);
        if (!at.engine.isFailed()
                && at.enter(at.atomsOf(values, false))
                && at.descend(plan.inTurn(rest, plan.completion()))) {
            at.offerSolution();
        }
        return Turn.GOES_ON;
    }
}
