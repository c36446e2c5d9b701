package org.pithsolver.search.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.search.blackboard.Tuning;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.VariableBrancher;
import org.pithsolver.search.branch.Weights;

/**
 * The parts of an enumeration on several threads. The tree is cut, on output variables, into many more parts than there
 * are threads (Regin, Rezgui and Malapert, "Embarrassingly parallel search", 2013).
 */
public final class Parts {
    private final int threads;
    /** The parts that no thread has taken, by the {@linkplain Lexicon names} of their atoms. */
    private @Nullable Deque<long[]> waiting;

    private int unfinished;

    /** Makes the parts for some threads. The first to ask cuts them. */
    public Parts(int threads) {
        this.threads = threads;
    }

    /** Returns the atoms of the next part, or null if none is left. The cursor is at the root. */
    synchronized long @Nullable [] take(Cursor cursor) {
        if (waiting == null) {
            waiting = cut(cursor);
            unfinished = waiting.size();
        }
        long[] names = waiting.poll();
        return names == null ? null : cursor.copy.lexicon.atoms(names);
    }

    /** Notes that a part has been searched, and tells whether it was the last. */
    synchronized boolean finish() {
        return --unfinished == 0;
    }

    /** Halves parts, widest level first. If all of them fail, one stays, since finishing the last is the proof. */
    private Deque<long[]> cut(Cursor cursor) {
        FlatModel model = cursor.copy.model;
        Lexicon lexicon = cursor.copy.lexicon;
        List<FlatVar> outputs =
                model.variables().stream().filter(model::isOutput).toList();
        Brancher halving = new VariableBrancher(
                cursor.program, new Weights(cursor.program, model), outputs, "input_order", "indomain_split");
        double wanted = threads * Tuning.PARTS.in(cursor.board.request.options);
        Deque<long[]> open = new ArrayDeque<>(List.of(new long[0]));
        Deque<long[]> whole = new ArrayDeque<>();
        while (!open.isEmpty() && open.size() + whole.size() < wanted && !cursor.engine.isFailed()) {
            long[] part = open.remove();
            if (cursor.enter(part)) {
                long atom = halving.next();
                if (atom == Atoms.NONE || lexicon.names(new long[] {atom}) == null) {
                    whole.add(part);
                } else {
                    open.add(Assumed.with(part, atom));
                    open.add(Assumed.with(part, Atoms.not(atom)));
                }
            } else if (open.isEmpty() && whole.isEmpty()) {
                whole.add(part);
            }
            cursor.engine.backtrackTo(0);
            cursor.engine.propagate();
        }
        whole.addAll(open);
        Deque<long[]> named = new ArrayDeque<>();
        whole.forEach(part -> named.add(Objects.requireNonNull(lexicon.names(part))));
        return named;
    }
}
