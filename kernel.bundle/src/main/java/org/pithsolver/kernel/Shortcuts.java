package org.pithsolver.kernel;

import java.util.Arrays;

/**
 * Long links back through the history of each cell, so that a search of it takes logarithmic time. An entry's link skips
 * as far as its predecessor's two next links together if those are equally long, and one step otherwise: the lengths are
 * the digits of a skew-binary number. Links are made only when a history proves long, so a rise pays nothing for them.
 */
final class Shortcuts {
    private final Ledger ledger;

    /** For each entry, an earlier one of its cell or -1, and how many steps back that is. */
    private int[] targets = {};

    private int[] lengths = {};

    /** The entries before this have their links. */
    private int linked;

    Shortcuts(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Forgets the links of the entries from a position on. */
    void dropFrom(int position) {
        linked = Math.min(linked, position);
    }

    /** Returns the earliest entry, of one and those before it on its cell, that lies at a position or later. */
    int earliestFrom(int start, int position) {
        linkUpTo(start);
        int entry = start;
        while (ledger.previous(entry) >= position) {
            entry = targets[entry] >= position ? targets[entry] : ledger.previous(entry);
        }
        return entry;
    }

    /** Returns the latest entry, of one and those before it on its cell, that rose from below a threshold; or -1. */
    int latestBelow(int start, int threshold) {
        linkUpTo(start);
        int entry = start;
        while (entry >= 0 && ledger.before(entry) >= threshold) {
            int far = targets[entry];
            entry = far >= 0 && ledger.before(far) >= threshold ? far : ledger.previous(entry);
        }
        return entry;
    }

    private void linkUpTo(int last) {
        if (last >= targets.length) {
            targets = Arrays.copyOf(targets, last + 1 + (last >> 1));
            lengths = Arrays.copyOf(lengths, targets.length);
        }
        for (; linked <= last; linked++) {
            int previous = ledger.previous(linked);
            int next = previous < 0 ? -1 : targets[previous];
            boolean joins = next >= 0 && lengths[previous] == lengths[next];
            targets[linked] = joins ? targets[next] : previous;
            lengths[linked] = joins ? 2 * lengths[next] + 1 : 1;
        }
    }
}
