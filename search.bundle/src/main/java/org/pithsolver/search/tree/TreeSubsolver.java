package org.pithsolver.search.tree;

import org.jspecify.annotations.Nullable;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Tally;

/** The main search of one thread, on that thread's copy. */
public final class TreeSubsolver extends CursorSubsolver {
    final Workspace workspace;
    private final int rank;
    private final boolean hasPartners;
    private @Nullable Walk walk;
    /** About the work that it takes a new program to reach the first node. */
    long startWork;

    /** Makes the search of the thread with some rank, from 0. */
    public TreeSubsolver(Blackboard board, Workspace workspace, int rank, boolean hasPartners) {
        super(board, hasPartners ? "tree-" + (rank + 1) : "tree");
        this.workspace = workspace;
        this.rank = rank;
        this.hasPartners = hasPartners;
    }

    @Override
    protected Copy load() {
        return workspace.copy(rank, board);
    }

    @Override
    protected Turn search(Cursor at, long workLimit) {
        if (walk == null) {
            ClauseSharing sharing = hasPartners || workspace.isKept ? new ClauseSharing(workspace.clauses, at) : null;
            walk = Walk.of(at, Strategies.choose(at, rank), new long[0], sharing);
            startWork = workspace.isKept ? Math.max(at.work(), at.copy.constraints) : at.work();
        }
        return walk.step(workLimit);
    }

    /** Tells whether it is under way, and searches freely. */
    boolean isFree() {
        return walk != null && walk.strategy.isFree();
    }

    Tally tally() {
        return tally;
    }

    @Override
    protected void close() {
        if (walk != null) {
            walk.close();
            walk = null;
        }
        super.close();
    }
}
