package org.pithsolver.search.branch;

import java.util.Arrays;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;

/**
 * A preferred value for each pair of cells: the best solution's (Demirovic, Chu and Stuckey, "Solution-based phase saving
 * for CP", 2018), or else the one nearest to where the pair last was (Pipatsrisawat and Darwiche, 2007).
 */
public final class Phases {
    private static final int UNSET = Integer.MIN_VALUE;

    private final Ledger ledger;
    private int[] saved = {};
    private int[] best = {};

    /** Makes phases that prefer the smallest values. */
    public Phases(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Remembers the levels that a backtrack is about to undo. */
    public void saveBelow(int level) {
        makeRoom();
        for (int entry = ledger.levelStart(level + 1), end = ledger.size(); entry < end; entry++) {
            int cell = ledger.cellAt(entry);
            int pair = cell >> 1;
            saved[pair] = (cell & 1) == 0
                    ? Math.max(saved[pair], ledger.after(entry))
                    : Math.min(saved[pair], -ledger.after(entry));
        }
    }

    private void makeRoom() {
        int old = saved.length;
        if (2 * old < ledger.cells()) {
            saved = Arrays.copyOf(saved, ledger.cells() / 2 + ledger.cells() / 8);
            Arrays.fill(saved, old, saved.length, UNSET);
        }
    }

    /** Takes the best solution of an earlier solve as no more than where the search last was. */
    public void demoteSolution() {
        if (hasSolution()) {
            makeRoom();
            System.arraycopy(best, 0, saved, 0, best.length);
            best = new int[0];
        }
    }

    /** Remembers the present state as the best solution. */
    public void saveSolution() {
        if (2 * best.length < ledger.cells()) {
            best = new int[ledger.cells() / 2];
        }
        for (int pair = 0; pair < best.length; pair++) {
            best[pair] = ledger.isClosed(2 * pair) ? ledger.value(2 * pair) : UNSET;
        }
    }

    /** Tells whether a solution has been saved. */
    public boolean hasSolution() {
        return best.length > 0;
    }

    /** Tells whether a pair can still take its value in the best solution, if it had one. */
    public boolean allowsBest(int cell) {
        int pair = cell >> 1;
        return pair >= best.length
                || best[pair] == UNSET
                || (ledger.value(2 * pair) <= best[pair] && best[pair] <= -ledger.value(2 * pair + 1));
    }

    /** Forgets the saved values, to leave a region that the search keeps coming back to. */
    public void forget() {
        Arrays.fill(saved, UNSET);
    }

    /** Returns an atom on an even cell, or its negation: whichever agrees with the preferred value. */
    long orient(int cell, int threshold) {
        int pair = cell >> 1;
        int preferred = pair < best.length ? best[pair] : UNSET;
        if (preferred == UNSET && pair < saved.length) {
            preferred = saved[pair];
        }
        long atom = Atoms.of(cell, threshold);
        return preferred >= threshold ? atom : Atoms.not(atom);
    }

    /** Returns an open atom that moves a pair towards the best solution's value, or NONE. */
    public long towardsBest(int cell) {
        int pair = cell >> 1;
        if (pair >= best.length || best[pair] == UNSET || ledger.isClosed(cell)) {
            return Atoms.NONE;
        }
        int min = ledger.value(2 * pair);
        int target = Math.max(min, Math.min(best[pair], -ledger.value(2 * pair + 1)));
        return target > min ? Atoms.of(2 * pair, target) : Atoms.of(2 * pair + 1, -target);
    }
}
