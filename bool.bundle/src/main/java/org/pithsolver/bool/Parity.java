package org.pithsolver.bool;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Trigger;

/**
 * An odd, or an even, number of atoms hold. Domain consistent. It watches two open atoms, and costs O(n) when one of
 * those is fixed and nothing otherwise.
 */
final class Parity implements Constraint {
    private final Engine engine;
    private final Ledger ledger;
    private final boolean odd;

    /** The first two are watched. */
    private final long[] atoms;

    /** Takes at least two atoms, open and distinct. */
    Parity(Engine engine, long[] atoms, boolean odd) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.atoms = atoms;
        this.odd = odd;
    }

    @Override
    public void post() {
        new Watch(0).settle();
        new Watch(1).settle();
    }

    /** Fixes one atom to suit all the others, which are fixed. */
    private void complete(int last) {
        Premises premises = engine.premises();
        boolean needed = odd;
        for (int i = 0; i < atoms.length; i++) {
            if (i != last) {
                boolean truth = ledger.isTrue(atoms[i]);
                needed ^= truth;
                premises.add(truth ? atoms[i] : Atoms.not(atoms[i]));
            }
        }
        ledger.raise(needed ? atoms[last] : Atoms.not(atoms[last]), premises.reason());
    }

    private final class Watch implements Runnable {
        private final int slot;
        private final Trigger onTrue = new Trigger(engine, this);
        private final Trigger onFalse = new Trigger(engine, this);

        /** Where the last search for an open atom ended. */
        private int cursor = 2;

        Watch(int slot) {
            this.slot = slot;
        }

        void settle() {
            onTrue.moveTo(atoms[slot]);
            onFalse.moveTo(Atoms.not(atoms[slot]));
        }

        @Override
        public void run() {
            for (int left = atoms.length - 2; left > 0; left--) {
                long candidate = atoms[cursor];
                if (ledger.isOpen(candidate)) {
                    atoms[cursor] = atoms[slot];
                    atoms[slot] = candidate;
                    settle();
                    return;
                }
                cursor = cursor + 1 == atoms.length ? 2 : cursor + 1;
            }
            complete(1 - slot);
        }
    }
}
