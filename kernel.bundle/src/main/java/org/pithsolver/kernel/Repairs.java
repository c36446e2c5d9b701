package org.pithsolver.kernel;

import java.util.ArrayList;
import java.util.List;

/** Actions that backtracking makes due, and that run when propagation next starts. */
final class Repairs implements Undoable {
    private final UndoLog undo;
    private final List<Undoable> waiting = new ArrayList<>();
    private final List<Undoable> due = new ArrayList<>();
    private final LongList duePayloads = new LongList();

    Repairs(UndoLog undo) {
        this.undo = undo;
    }

    void add(Undoable action, long payload) {
        if (!undo.isAtRoot()) {
            waiting.add(action);
            undo.add(this, payload);
        }
    }

    @Override
    public void undo(long payload) {
        due.add(waiting.remove(waiting.size() - 1));
        duePayloads.add(payload);
    }

    /** Runs what is due. An action that fails stays due, as do those behind it. */
    void run() {
        for (int last = due.size() - 1; last >= 0; last--) {
            due.get(last).undo(duePayloads.get(last));
            due.remove(last);
            duePayloads.pop();
        }
    }
}
