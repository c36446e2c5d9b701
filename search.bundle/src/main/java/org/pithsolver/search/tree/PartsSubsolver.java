package org.pithsolver.search.tree;

import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.blackboard.Blackboard;

/** One thread of an enumeration. It takes the next of the {@link Parts} whenever it is free. */
public final class PartsSubsolver extends CursorSubsolver {
    private final Workspace workspace;
    private final int rank;
    private final Parts parts;
    private @Nullable Walk walk;

    /** Makes the search of the thread with some rank, from 0. */
    public PartsSubsolver(Blackboard board, Workspace workspace, int rank, Parts parts) {
        super(board, "parts-" + (rank + 1));
        this.workspace = workspace;
        this.rank = rank;
        this.parts = parts;
    }

    @Override
    protected Copy load() {
        return workspace.copy(rank, board);
    }

    @Override
    protected Turn search(Cursor at, long workLimit) {
        if (walk == null) {
            long[] part = parts.take(at);
            if (part == null) {
                return Turn.GAVE_UP;
            }
            if (at.engine.propagate() == Status.FAILED) {
                return parts.finish() ? Turn.PROVED : Turn.GOES_ON;
            }
            walk = Walk.of(at, Strategies.choose(at, 0), part, null);
        }
        if (walk.step(workLimit) == Turn.GOES_ON) {
            return Turn.GOES_ON;
        }
        closeWalk();
        at.engine.setPulse(board);
        return parts.finish() ? Turn.PROVED : Turn.GOES_ON;
    }

    private void closeWalk() {
        if (walk != null) {
            walk.close();
            walk = null;
        }
    }

    @Override
    protected void close() {
        closeWalk();
        super.close();
    }
}
