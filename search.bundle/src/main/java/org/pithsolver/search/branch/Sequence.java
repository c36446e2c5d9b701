package org.pithsolver.search.branch;

import java.util.List;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.ReversibleLongs;

/** Branchers in turn: each goes on until it has nothing left to decide. */
final class Sequence implements Brancher {
    private final Brancher[] parts;
    private final ReversibleLongs current;

    Sequence(Engine engine, List<? extends Brancher> parts) {
        this.parts = parts.toArray(new Brancher[0]);
        this.current = engine.reversible(1, 0);
    }

    @Override
    public long next() {
        for (int part = current.getInt(0); part < parts.length; part++) {
            long atom = parts[part].next();
            if (atom != Atoms.NONE) {
                current.set(0, part);
                return atom;
            }
        }
        current.set(0, Math.max(0, parts.length - 1));
        return Atoms.NONE;
    }
}
