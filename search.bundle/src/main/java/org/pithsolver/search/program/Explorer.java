package org.pithsolver.search.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.search.Search;
import org.pithsolver.search.blackboard.Tally;
import org.pithsolver.search.program.Store.Move;

/**
 * Walks the tree of one search, a solution at a time. What remains to be done on a branch is an immutable list, the
 * agenda, which stands in for the paper's continuations: an open choice holds one, on the heap, so depth is no limit.
 */
final class Explorer {
    private static final int STEPS_AT_A_TIME = 64;

    final Store store;
    final Tally tally;
    private final List<Fork> open = new ArrayList<>();
    private @Nullable Agenda agenda;
    private boolean notesPath;
    private boolean alive = true;

    @Nullable
    Scope scope;

    @Nullable
    Path path;

    int discrepancies;
    /** Whether no limit has cut any part of the tree. */
    boolean isComplete = true;

    boolean mayRepeat;

    /** Where {@link #advance} stopped. */
    enum Place {
        LEAF,
        END,
        WAY
    }

    record Agenda(Step first, @Nullable Agenda rest) {}

    /** The moves that lead to a node, latest first. They are noted only once some scope may replay them. */
    record Path(Move last, @Nullable Path earlier) {}

    /** A place to resume at. */
    record Fork(
            int depth,
            Agenda agenda,
            @Nullable Scope scope,
            @Nullable Path path,
            int discrepancies) {}

    /** Makes an explorer of a search, at whose leaves it fixes all that is still open. */
    Explorer(Store store, Search search) {
        this.store = store;
        this.tally = store.cursor.tally;
        push(Step.of(search).completedBy(Completion.create()));
    }

    /** Takes a few steps towards the next leaf, and leaves the store where it stops. */
    Place advance() {
        for (int steps = 0; steps < STEPS_AT_A_TIME; steps++) {
            if (!alive && !backtrack()) {
                return Place.END;
            }
            Agenda next = agenda;
            if (next == null) {
                alive = false;
                return Place.LEAF;
            }
            agenda = next.rest;
            alive = run(next.first);
        }
        return Place.WAY;
    }

    private boolean run(Step step) {
        try {
            return step.run(this);
        } catch (Store.DeadEnd failure) {
            return counted(false);
        }
    }

    private boolean backtrack() {
        while (!open.isEmpty()) {
            Fork node = open.get(open.size() - 1);
            if (cutIfSpent(node.scope)) {
                continue;
            }
            open.remove(open.size() - 1);
            adopt(node);
            tally.nodes++;
            tally.resumed++;
            if (counted(store.backtrackTo(node.depth)) && resumeScopes()) {
                return true;
            }
        }
        return false;
    }

    private boolean resumeScopes() {
        for (Scope at = scope; at != null; at = at.parent) {
            if (!at.resume(this)) {
                return false;
            }
        }
        return true;
    }

    /** Drops the open choices of the outermost scope that is spent, if there is one. */
    private boolean cutIfSpent(@Nullable Scope innermost) {
        Scope spent = null;
        for (Scope at = innermost; at != null; at = at.parent) {
            spent = at.isSpent() ? at : spent;
        }
        if (spent != null) {
            dropChoices(spent);
            spent.noteCut(this);
        }
        return spent != null;
    }

    /** Drops the open choices of a scope, and tells whether there were any. */
    boolean dropChoices(Scope of) {
        boolean any = open.size() > of.base;
        if (any) {
            open.subList(of.base, open.size()).clear();
        }
        return any;
    }

    /** Takes over a node's place in the program. The store is the caller's business. */
    void adopt(Fork node) {
        agenda = node.agenda;
        scope = node.scope;
        path = node.path;
        discrepancies = node.discrepancies;
    }

    // What steps do

    void push(Step step) {
        agenda = new Agenda(step, agenda);
    }

    /** Goes on with one step, and leaves another for later. */
    boolean choose(Step first, Step second) {
        if (cutIfSpent(scope)) {
            return false;
        }
        tally.nodes++;
        if (admitsAlternative()) {
            Fork node = new Fork(store.depth(), new Agenda(second, agenda), scope, path, discrepancies + 1);
            if (scope == null || !scope.keep(this, node)) {
                open.add(node);
                tally.peakDepth = Math.max(tally.peakDepth, open.size());
            }
        }
        push(first);
        return true;
    }

    private boolean admitsAlternative() {
        for (Scope at = scope; at != null; at = at.parent) {
            if (!at.admitsAlternative(this)) {
                at.noteCut(this);
                return false;
            }
        }
        return true;
    }

    /** Has a controller's step run here once all that follows is exhausted. It counts as no choice. */
    void afterwards(Step step) {
        open.add(new Fork(store.depth(), new Agenda(step, agenda), scope, path, discrepancies));
    }

    /** Goes on with a step, inside a scope. */
    void enter(Scope inner, Step body) {
        inner.base = open.size();
        push(new Step() {
            @Override
            boolean run(Explorer explorer) {
                scope = inner.parent;
                return inner.exit(explorer);
            }
        });
        push(body);
        scope = inner;
    }

    boolean make(Move move) {
        if (notesPath) {
            path = new Path(move, path);
        }
        return counted(move.make(store));
    }

    boolean counted(boolean success) {
        if (!success) {
            store.cursor.noteFailure();
        }
        return success;
    }

    /** Returns the present path, and notes moves from now on. */
    @Nullable
    Path startPath() {
        notesPath = true;
        return path;
    }

    /** Makes the moves that a path has beyond one of its starts. */
    boolean replay(@Nullable Path end, @Nullable Path start) {
        Deque<Move> moves = new ArrayDeque<>();
        for (Path at = end; at != null && !isSame(at, start); at = at.earlier) {
            moves.push(at.last);
        }
        for (Move move : moves) {
            if (!make(move)) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality") // a path is a place in a tree, and comparing by value would walk all of it
    private static boolean isSame(Path one, @Nullable Path other) {
        return one == other;
    }

    /** Notes that part of the tree is explored again, where solutions may be met a second time. */
    void noteRerun(boolean isRestart) {
        mayRepeat = true;
        tally.restarts += isRestart ? 1 : 0;
    }
}
