package org.pithsolver.kernel;

import java.util.Arrays;

/**
 * A conjunction of atoms under construction, all true before a position on the trail. The same code can fill it at
 * once, from {@link Engine#premises()}, or late, in an {@link Explainer}.
 */
public final class Premises {
    private final Ledger ledger;
    private long[] atoms = new long[16];
    private int size;
    private int position;

    /** Makes an empty conjunction, for a caller of {@link Ledger#explain}. */
    public Premises(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Adds an atom that held before {@link #position()}. */
    public Premises add(long atom) {
        if (size == atoms.length) {
            atoms = Arrays.copyOf(atoms, 2 * size);
        }
        atoms[size++] = atom;
        return this;
    }

    /** Returns the position on the trail of the pruning that is being explained. */
    public int position() {
        return position;
    }

    /** Returns what a cell was just before the pruning that is being explained. */
    public int valueOf(int cell) {
        return ledger.valueAt(cell, position);
    }

    /** Tells whether an atom held just before the pruning that is being explained. */
    public boolean held(long atom) {
        return ledger.isTrue(atom) && ledger.entryOf(atom) < position;
    }

    /** Returns the atoms added so far as a reason, which any number of pruning calls may share. */
    public long reason() {
        return size == 1 ? atoms[0] : ledger.span(atoms, size);
    }

    /** Returns the number of atoms. */
    public int size() {
        return size;
    }

    /** Returns an atom by its index. */
    public long get(int index) {
        return atoms[index];
    }

    /** Drops the atoms from an index on. */
    public void truncate(int newSize) {
        size = newSize;
    }

    void moveTo(int newPosition) {
        position = newPosition;
    }
}
