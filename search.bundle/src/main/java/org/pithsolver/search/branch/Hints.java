package org.pithsolver.search.branch;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.ReversibleLongs;

/** Decides given atoms first, in order, wherever they are still open. */
public final class Hints implements Brancher {
    private final Ledger ledger;
    private final ReversibleLongs firstOpen;
    private long[] atoms;

    /** Makes the brancher. */
    public Hints(Engine engine, long[] atoms) {
        this.ledger = engine.ledger();
        this.firstOpen = engine.reversible(1, 0);
        this.atoms = atoms;
    }

    /** Stops giving hints. */
    public void drop() {
        atoms = new long[0];
    }

    @Override
    public long next() {
        for (int i = firstOpen.getInt(0); i < atoms.length; i++) {
            if (ledger.isOpen(atoms[i])) {
                firstOpen.set(0, i);
                return atoms[i];
            }
        }
        firstOpen.set(0, atoms.length);
        return Atoms.NONE;
    }
}
