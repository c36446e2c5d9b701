package org.pithsolver.search.branch;

import java.util.function.LongConsumer;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.ReversibleLongs;

/** Decides given atoms first, in order, wherever they are still open. */
public final class Hints implements Brancher, LongConsumer {
    private final Ledger ledger;
    private final ReversibleLongs firstOpen;
    private final LongList atoms = new LongList();

    Hints(Engine engine) {
        this.ledger = engine.ledger();
        this.firstOpen = engine.reversible(1, 0);
    }

    @Override
    public void accept(long atom) {
        atoms.add(atom);
    }

    /** Tells whether it has no hint to give. */
    public boolean isEmpty() {
        return atoms.size() == 0;
    }

    /** Stops giving hints. */
    public void drop() {
        atoms.truncate(0);
    }

    @Override
    public long next() {
        for (int i = firstOpen.getInt(0); i < atoms.size(); i++) {
            if (ledger.isOpen(atoms.get(i))) {
                firstOpen.set(0, i);
                return atoms.get(i);
            }
        }
        firstOpen.set(0, atoms.size());
        return Atoms.NONE;
    }
}
