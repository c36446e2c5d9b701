package org.pithsolver.search.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.search.Search;
import org.pithsolver.search.explore.Store.Move;

/**
 * Walks the tree of one search, a solution at a time. What remains to be done on a branch is an immutable list, the
 * agenda, which stands in for the paper's continuations: an open choice holds one, on the heap, so depth is no limit.
 */
public final class Explorer {
    private static final int STEPS_PER_PULSE = 64;

    final Store store;
    private final List<Node> open = new ArrayList<>();
    private @Nullable Agenda agenda;
    private @Nullable Scope scope;
    private @Nullable Path path;
    private int discrepancies;
    private boolean notesPath;
    private boolean started;
    private boolean complete = true;
    private boolean mayRepeat;
    private long choices;
    private long resumed;
    private long failures;
    private long restarts;
    private int peakDepth;

    record Agenda(Step first, @Nullable Agenda rest) {}

    /** The moves that lead to a node, latest first. They are noted only once some scope may replay them. */
    record Path(Move last, @Nullable Path earlier) {}

    /** A place to resume at. */
    record Node(
            int depth,
            Agenda agenda,
            @Nullable Scope scope,
            @Nullable Path path,
            int discrepancies) {}

    /** Makes an explorer of a search, at whose leaves it fixes all that is still open. */
    public Explorer(Store store, Search search) {
        this.store = store;
        push(Step.of(search).completedBy(Completion.create()));
    }

    /** Goes on to the next solution and leaves the store there, or returns false if there is none. */
    public boolean next() {
        boolean alive = !started;
        started = true;
        for (int steps = 1; alive || backtrack(); steps++) {
            Agenda next = agenda;
            if (next == null) {
                return true;
            }
            agenda = next.rest;
            alive = run(next.first);
            if (steps % STEPS_PER_PULSE == 0) {
                store.pulse();
            }
        }
        return false;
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
            Node node = open.get(open.size() - 1);
            if (cutIfSpent(node.scope)) {
                continue;
            }
            open.remove(open.size() - 1);
            adopt(node);
            resumed++;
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
            spent = at.isSpent(this) ? at : spent;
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
    void adopt(Node node) {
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
        choices++;
        if (admitsAlternative()) {
            Node node = new Node(store.depth(), new Agenda(second, agenda), scope, path, discrepancies + 1);
            if (scope == null || !scope.keep(this, node)) {
                open.add(node);
                peakDepth = Math.max(peakDepth, open.size());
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
        open.add(new Node(store.depth(), new Agenda(step, agenda), scope, path, discrepancies));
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
        failures += success ? 0 : 1;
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
        restarts += isRestart ? 1 : 0;
    }

    boolean mayRepeat() {
        return mayRepeat;
    }

    @Nullable
    Scope scope() {
        return scope;
    }

    @Nullable
    Path path() {
        return path;
    }

    int discrepancies() {
        return discrepancies;
    }

    void setComplete(boolean value) {
        complete = value;
    }

    /** Tells whether no limit has cut any part of the tree. */
    public boolean isComplete() {
        return complete;
    }

    /** Returns the number of choices made: one for each binary choice, and one for each branch of a tryAll. */
    public long choices() {
        return choices;
    }

    /** Returns the number of branches taken. */
    public long nodes() {
        return choices + resumed;
    }

    /** Returns the number of failures met. */
    public long failures() {
        return failures;
    }

    /** Returns the number of times that a controller started again. */
    public long restarts() {
        return restarts;
    }

    /** Returns the greatest number of choices that were open at once. */
    public int peakDepth() {
        return peakDepth;
    }
}
