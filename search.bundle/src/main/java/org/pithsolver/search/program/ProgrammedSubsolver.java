package org.pithsolver.search.program;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.model.Expr;
import org.pithsolver.search.Search;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.instance.Instance;
import org.pithsolver.search.tree.Copy;
import org.pithsolver.search.tree.Cursor;
import org.pithsolver.search.tree.CursorSubsolver;

/** The caller's own search, run by the explorer on a kept solver's first program. */
public final class ProgrammedSubsolver extends CursorSubsolver {
    private final Instance instance;
    private final Search search;
    private @Nullable Explorer explorer;

    /** Makes the subsolver. */
    public ProgrammedSubsolver(Blackboard board, Instance instance, Search search) {
        super(board, "program");
        this.instance = instance;
        this.search = search;
        board.request.checker(); // what the search posts is no part of the model
    }

    @Override
    protected Copy load() {
        return instance.workspace.first();
    }

    @Override
    protected Turn search(Cursor at, long workLimit) {
        if (explorer == null) {
            at.noteBound();
            explorer = new Explorer(new Store(instance, at), search);
        }
        Found best = at.newBest();
        if (best != null) {
            at.cutBelow(best);
        }
        while (at.work() < workLimit) {
            switch (explorer.advance()) {
                case LEAF -> {
                    if (at.offerSolution()) {
                        return Turn.GOES_ON;
                    }
                    at.passOver();
                }
                case END -> {
                    return explorer.isComplete ? Turn.PROVED : Turn.GAVE_UP;
                }
                case WAY -> {
                    at.engine.mailbox().drain();
                    board.run();
                }
            }
        }
        return Turn.GOES_ON;
    }

    /** Returns the concrete form of an expression at the search's node; or null if the search has yet to leave the root. */
    public @Nullable Variable concrete(Expr x) {
        return explorer == null ? null : explorer.store.concrete(x);
    }
}
