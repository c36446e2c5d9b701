package org.pithsolver.bool;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Trigger;

/**
 * At least c of n atoms hold. Domain consistent. It watches c + 1 atoms that are not false, and costs O(n) when one of
 * those fails and nothing otherwise. This is the sum on triggers of Michel and Van Hentenryck, "A Microkernel
 * Architecture for Constraint Programming".
 */
final class AtLeast implements Constraint {
    private final Engine engine;
    private final Ledger ledger;

    /** The watched ones come first. */
    private final long[] atoms;

    private final int watched;

    /** Where the last search for a replacement ended. */
    private int cursor;

    /** Takes open atoms, more than are needed. */
    AtLeast(Engine engine, long[] atoms, int needed) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.atoms = atoms;
        this.watched = needed + 1;
        this.cursor = watched;
    }

    @Override
    public void post() {
        for (int slot = 0; slot < watched; slot++) {
            new Watch(slot).settle();
        }
    }

    /** Swaps a false watched atom for one that is not false, if there is one. */
    private boolean replace(int slot) {
        for (int left = atoms.length - watched; left > 0; left--) {
            long candidate = atoms[cursor];
            if (!ledger.isFalse(candidate)) {
                atoms[cursor] = atoms[slot];
                atoms[slot] = candidate;
                return true;
            }
            cursor = cursor + 1 == atoms.length ? watched : cursor + 1;
        }
        return false;
    }

    /** One watched atom and all the unwatched ones are false, so the other watched ones must hold. */
    private void requireAllBut(int lost) {
        Premises premises = engine.premises().add(Atoms.not(atoms[lost]));
        for (int i = watched; i < atoms.length; i++) {
            premises.add(Atoms.not(atoms[i]));
        }
        long reason = premises.reason();
        for (int slot = 0; slot < watched; slot++) {
            if (slot != lost) {
                ledger.raise(atoms[slot], reason);
            }
        }
    }

    private final class Watch implements Runnable {
        private final int slot;
        private final Trigger trigger = new Trigger(engine, this);

        Watch(int slot) {
            this.slot = slot;
        }

        void settle() {
            trigger.moveTo(Atoms.not(atoms[slot]));
        }

        @Override
        public void run() {
            if (replace(slot)) {
                settle();
            } else {
                requireAllBut(slot);
            }
        }
    }
}
