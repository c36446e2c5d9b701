package org.pithsolver.model.audit;

import java.util.HashMap;
import java.util.Map;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;

/** What holds at the root, and some atoms that are supposed on top of that. The ledger is only read. */
final class Facts {
    private final Ledger ledger;
    private final Map<Integer, Integer> raised = new HashMap<>();

    Facts(Ledger ledger) {
        this.ledger = ledger;
    }

    Facts copy() {
        Facts copy = new Facts(ledger);
        copy.raised.putAll(raised);
        return copy;
    }

    int valueOf(int cell) {
        Integer value = raised.get(cell);
        return value != null ? value : ledger.valueAt(cell, 0);
    }

    boolean implies(long atom) {
        return valueOf(Atoms.cell(atom)) >= Atoms.threshold(atom);
    }

    boolean allows(long atom) {
        return !implies(Atoms.not(atom));
    }

    /** Supposes an atom, or returns false if that is a contradiction. */
    boolean add(long atom) {
        if (!allows(atom)) {
            return false;
        }
        if (!implies(atom)) {
            raised.put(Atoms.cell(atom), Atoms.threshold(atom));
        }
        return true;
    }
}
