package org.pithsolver.clause;

import java.util.Arrays;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;

/** A conjunction of true atoms that cannot all hold: at most one for each cell, with the entry that made it true. */
final class Nogood {
    private static final int ABSENT = -1;

    /** Marks a cell that is absent but still in the list. */
    private static final int REMOVED = -2;

    private final Ledger ledger;
    private final IntList cells = new IntList();

    /** For each cell, its entry and then its threshold. */
    private int[] slots = new int[0];

    Nogood(Ledger ledger) {
        this.ledger = ledger;
    }

    void clear() {
        while (cells.size() > 0) {
            slots[2 * cells.pop()] = ABSENT;
        }
        if (slots.length < 2 * ledger.cells()) {
            slots = new int[3 * ledger.cells()];
            Arrays.fill(slots, ABSENT);
        }
    }

    /** Returns the entry of the atom on a cell; negative if there is none. */
    int entryOf(int cell) {
        return slots[2 * cell];
    }

    long atomOn(int cell) {
        return Atoms.of(cell, slots[2 * cell + 1]);
    }

    boolean implies(long atom) {
        int at = 2 * Atoms.cell(atom);
        return slots[at] >= 0 && slots[at + 1] >= Atoms.threshold(atom);
    }

    void put(long atom, int entry) {
        int cell = Atoms.cell(atom);
        if (slots[2 * cell] == ABSENT) {
            cells.add(cell);
        }
        slots[2 * cell] = entry;
        slots[2 * cell + 1] = Atoms.threshold(atom);
    }

    void remove(int cell) {
        slots[2 * cell] = REMOVED;
    }

    /** Takes removed cells out of the list, so that {@link #cell} gives only those that have an atom. */
    void prune() {
        int kept = 0;
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.get(i);
            if (slots[2 * cell] == REMOVED) {
                slots[2 * cell] = ABSENT;
            } else {
                cells.set(kept++, cell);
            }
        }
        cells.truncate(kept);
    }

    int size() {
        return cells.size();
    }

    int cell(int index) {
        return cells.get(index);
    }
}
