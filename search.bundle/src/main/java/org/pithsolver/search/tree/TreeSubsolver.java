package org.pithsolver.search.tree;

import org.jspecify.annotations.Nullable;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.branch.Strategy;

/** The main search of one thread, on that thread's copy: of the whole tree, or of one of the {@link Parts} at a time. */
public final class TreeSubsolver extends CursorSubsolver {
    final Workspace workspace;
    private final int rank;
    private final boolean shares;
    private final @Nullable Parts parts;
    private @Nullable Walk walk;
    /** About the work that it takes a new program to reach the first node. */
    long startWork;

    /** Makes the search of the thread with some rank, from 0, among some threads. */
    public TreeSubsolver(Blackboard board, Workspace workspace, int rank, int threads, @Nullable Parts parts) {
        super(board, threads > 1 ? "tree-" + (rank + 1) : "tree");
        this.workspace = workspace;
        this.rank = rank;
        this.shares = threads > 1 || workspace.isKept;
        this.parts = parts;
    }

    @Override
    protected Copy load() {
        return workspace.copy(rank, board);
    }

    @Override
    protected Turn search(Cursor at, long workLimit) {
        if (walk == null) {
            long[] part = parts == null ? new long[0] : parts.take(at);
            if (part == null) {
                return Turn.GAVE_UP;
            }
            Strategy strategy = Strategies.choose(at, parts == null ? rank : 0);
            walk = Walk.of(at, strategy, part, shares ? new ClauseSharing(workspace.clauses, at) : null);
            startWork = workspace.isKept ? Math.max(at.work(), at.copy.constraints) : at.work();
        }
        Turn turn = walk.step(workLimit);
        if (turn == Turn.GOES_ON || parts == null) {
            return turn;
        }
        closeWalk();
        at.engine.setPulse(board);
        return parts.finish() ? Turn.PROVED : Turn.GOES_ON;
    }

    /** Tells whether it is under way, and searches freely. */
    boolean isFree() {
        return walk != null && walk.strategy.isFree();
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
