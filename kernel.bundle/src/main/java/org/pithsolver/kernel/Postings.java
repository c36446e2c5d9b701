package org.pithsolver.kernel;

import java.util.ArrayList;
import java.util.List;

/** The constraints of an engine by number, which of them is at work, and the reason that stands in for a missing one. */
final class Postings implements Explainer, Undoable {
    static final int NOBODY = -1;
    /** Owns the tasks that were made outside any constraint. It has no scope, so their prunings are not decisions. */
    static final int ANONYMOUS = -2;

    private final Ledger ledger;
    private final UndoLog undo;
    private final int explainer;
    private final List<Constraint> constraints = new ArrayList<>();
    private int current = NOBODY;

    Postings(Ledger ledger, UndoLog undo) {
        this.ledger = ledger;
        this.undo = undo;
        this.explainer = ledger.register(this);
    }

    int add(Constraint constraint) {
        constraints.add(constraint);
        undo.add(this, 0);
        return constraints.size() - 1;
    }

    @Override
    public void undo(long unused) {
        constraints.remove(constraints.size() - 1);
    }

    Constraint get(int number) {
        return constraints.get(number);
    }

    int count() {
        return constraints.size();
    }

    int current() {
        return current;
    }

    void setCurrent(int constraint) {
        current = constraint;
    }

    long defaultReason() {
        return current == NOBODY ? Reasons.DECISION : Reasons.lazy(explainer, current);
    }

    /** Returns the reason that holds for any inference: all the decisions before it. */
    long everyDecision() {
        return Reasons.lazy(explainer, ANONYMOUS);
    }

    @Override
    public void explain(long needed, int constraint, Premises premises) {
        List<? extends Observable> scope = constraint == ANONYMOUS
                ? List.of()
                : constraints.get(constraint).scope();
        for (int i = 0; i < scope.size(); i++) {
            scope.get(i).describe(premises);
        }
        if (scope.isEmpty()) {
            for (int entry = 0; entry < premises.position(); entry++) {
                if (ledger.reasonAt(entry) == Reasons.DECISION) {
                    premises.add(Atoms.of(ledger.cellAt(entry), ledger.after(entry)));
                }
            }
        }
    }
}
