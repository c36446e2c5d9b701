package org.pithsolver.set;

import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * Finds and counts the open atoms of a list, for a search. In a list of over one block, two cursors pass each decided
 * atom once along a branch. A long list that is counted again and again starts to listen to its atoms, and keeps the
 * count of each block of them in a binary indexed tree until the search backtracks over that place. While the tree has
 * yet to hear of a change, the list is scanned.
 */
final class OpenAtoms implements CellListener {
    private static final int BLOCK = 32;

    /** Listening costs about as much as this many scans. */
    private static final int SCANS_BEFORE_LISTENING = 32;

    /** Slots of the state: how many atoms at each end are known to be decided, and whether the tree listens. */
    private static final int FRONT = 0;

    private static final int BACK = 1;
    private static final int LISTENING = 2;

    private final Engine engine;
    private final Ledger ledger;
    private final long[] atoms;
    private final int blocks;
    private final ReversibleLongs state;

    /** Slot 0 counts all, and slot b the lowestOneBit(b) blocks that end with block b - 1. */
    private @Nullable ReversibleLongs tree;

    private int scans;

    OpenAtoms(Engine engine, long[] atoms) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.atoms = atoms;
        this.blocks = (atoms.length + BLOCK - 1) / BLOCK;
        this.state = engine.reversible(3, 0);
    }

    /** Returns the index of the first open atom, or the length of the list. */
    int first() {
        int known = blocks > 1 ? state.getInt(FRONT) : 0;
        int first = known;
        while (first < atoms.length && !ledger.isOpen(atoms[first])) {
            first++;
        }
        if (first != known && blocks > 1) {
            state.set(FRONT, first);
        }
        return first;
    }

    /** Returns the index of the last open atom, or -1. */
    int last() {
        int known = atoms.length - 1 - (blocks > 1 ? state.getInt(BACK) : 0);
        int last = known;
        while (last >= 0 && !ledger.isOpen(atoms[last])) {
            last--;
        }
        if (last != known && blocks > 1) {
            state.set(BACK, atoms.length - 1L - last);
        }
        return last;
    }

    int count() {
        if (!isListening() && blocks > 2 && engine.isCaughtUp() && ++scans > SCANS_BEFORE_LISTENING) {
            listen();
        }
        return isInStep() ? tree().getInt(0) : countBetween(first(), last() + 1);
    }

    /** Returns the index of the open atom that has a number of open atoms before it. */
    int withRank(int rank) {
        int left = rank;
        int block = 0;
        for (int step = isInStep() ? Integer.highestOneBit(blocks) : 0; step > 0; step >>= 1) {
            if (block + step <= blocks && tree().get(block + step) <= left) {
                block += step;
                left -= tree().getInt(block);
            }
        }
        int index = Math.max(block * BLOCK, first());
        while (!ledger.isOpen(atoms[index]) || left-- > 0) {
            index++;
        }
        return index;
    }

    private int countBetween(int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += ledger.isOpen(atoms[i]) ? 1 : 0;
        }
        return count;
    }

    private boolean isListening() {
        return tree != null && state.get(LISTENING) != 0;
    }

    private boolean isInStep() {
        return isListening() && engine.isCaughtUp();
    }

    private ReversibleLongs tree() {
        if (tree == null) {
            tree = engine.reversible(blocks + 1, 0);
        }
        return tree;
    }

    private void listen() {
        scans = 0;
        state.set(LISTENING, 1);
        for (int i = 0; i < atoms.length; i++) {
            if (ledger.isOpen(atoms[i])) {
                engine.listen(Atoms.cell(atoms[i]), this, i);
                engine.listen(Atoms.cell(atoms[i]) ^ 1, this, ~i);
            }
        }
        for (int block = 0; block < blocks; block++) {
            add(block, countBetween(block * BLOCK, Math.min(atoms.length, (block + 1) * BLOCK)));
        }
    }

    /** The tag is an atom's index, or its complement for the atom's negation. */
    @Override
    public void rose(int tag, int before, int after) {
        int threshold = Atoms.threshold(tag < 0 ? Atoms.not(atoms[~tag]) : atoms[tag]);
        if (before < threshold && threshold <= after) {
            add((tag < 0 ? ~tag : tag) / BLOCK, -1);
        }
    }

    private void add(int block, int amount) {
        ReversibleLongs counts = tree();
        counts.add(0, amount);
        for (int slot = block + 1; slot <= blocks; slot += Integer.lowestOneBit(slot)) {
            counts.add(slot, amount);
        }
    }
}
