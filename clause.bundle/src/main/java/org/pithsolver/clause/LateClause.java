package org.pithsolver.clause;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Undoable;

/**
 * A clause that was unit or violated when it was added below the root. Its watches will not fire again on the levels
 * above, so it is looked at after each backtrack, until two of its atoms are free.
 */
final class LateClause implements Undoable {
    private final Engine engine;
    private final long[] atoms;

    LateClause(Engine engine, long[] atoms) {
        this.engine = engine;
        this.atoms = atoms;
    }

    @Override
    public void undo(long unused) {
        long survivor = Atoms.NONE;
        Premises premises = engine.premises();
        for (long atom : atoms) {
            if (engine.ledger().isFalse(atom)) {
                premises.add(Atoms.not(atom));
            } else if (survivor == Atoms.NONE) {
                survivor = atom;
            } else {
                return;
            }
        }
        engine.ledger().raise(survivor == Atoms.NONE ? Atoms.FALSE : survivor, premises.reason());
        engine.afterBacktrack(this, 0);
    }
}
