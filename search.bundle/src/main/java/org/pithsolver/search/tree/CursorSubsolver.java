package org.pithsolver.search.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.schedule.Subsolver;

/** A subsolver that searches one program through a {@link Cursor}. */
public abstract class CursorSubsolver extends Subsolver {
    @Nullable
    Cursor cursor;

    /** Makes a subsolver that has loaded nothing yet. */
    protected CursorSubsolver(Blackboard board, String name) {
        super(board, name);
    }

    /** Returns the program to search, at the root. */
    protected abstract Copy load();

    /** Searches until the cursor's work reaches a limit. The root has been propagated, and has not failed. */
    protected abstract Turn search(Cursor at, long workLimit);

    @Override
    protected final Turn step(long work) {
        boolean isNew = cursor == null;
        Cursor at = cursor != null ? cursor : new Cursor(board, load(), tally);
        cursor = at;
        try {
            if (isNew && !at.start()) {
                board.noteCore(List.of());
                return proved(at);
            }
            Turn turn = search(at, at.work() + work);
            return turn != Turn.PROVED ? turn : board.isInDoubt() ? Turn.GAVE_UP : proved(at);
        } finally {
            at.count();
        }
    }

    private Turn proved(Cursor at) {
        for (FlatVar variable : board.request.model.variables()) {
            if (at.program.isTruncated(variable)) {
                board.noteTruncated(variable);
                break;
            }
        }
        return Turn.PROVED;
    }

    @Override
    protected void shed() {
        if (cursor != null && !cursor.engine.isFailed()) {
            cursor.clauses.shed();
        }
    }

    @Override
    protected void close() {
        if (cursor != null) {
            cursor.close();
            cursor = null;
        }
    }
}
