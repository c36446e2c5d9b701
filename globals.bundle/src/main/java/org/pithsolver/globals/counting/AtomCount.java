package org.pithsolver.globals.counting;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * A variable equals the number of some atoms that hold. Domain consistent for distinct atoms; O(1) for each atom that is
 * settled, and O(n) once the rest are forced (Beldiceanu and Contejean 1994).
 */
final class AtomCount extends Propagator implements CellListener {
    private static final int TRUE = 0;
    private static final int FALSE = 1;

    private static final int AT_LEAST = 0; // k true atoms imply count >= k
    private static final int AT_MOST = 1; // k false atoms imply count <= n - k
    private static final int REST_FALSE = 2; // k true atoms and count <= k imply that another is false
    private static final int REST_TRUE = 3; // k false atoms and count >= n - k imply that another is true

    private final Ledger ledger;
    private final long[] atoms;
    private final IntVar count;
    private final ReversibleLongs settled;

    AtomCount(long[] atoms, IntVar count) {
        super(count.engine(), Priority.FAST);
        this.ledger = engine.ledger();
        this.atoms = atoms;
        this.count = count;
        this.settled = engine.reversible(2, 0);
    }

    @Override
    public void post() {
        engine.catchUp();
        for (int i = 0; i < atoms.length; i++) {
            if (ledger.isOpen(atoms[i])) {
                engine.listen(Atoms.cell(atoms[i]), this, i << 1 | TRUE);
                engine.listen(Atoms.cell(atoms[i]) ^ 1, this, i << 1 | FALSE);
            } else {
                settled.add(ledger.isTrue(atoms[i]) ? TRUE : FALSE, 1);
            }
        }
        count.whenChangeBounds(this);
    }

    private long literal(int i, int side) {
        return side == TRUE ? atoms[i] : Atoms.not(atoms[i]);
    }

    @Override
    public void rose(int tag, int before, int after) {
        int threshold = Atoms.threshold(literal(tag >> 1, tag & 1));
        if (before < threshold && threshold <= after) {
            settled.add(tag & 1, 1);
            schedule();
        }
    }

    @Override
    protected void propagate() {
        long least = settled.get(TRUE);
        long most = atoms.length - settled.get(FALSE);
        count.updateMin(least, lazily(AT_LEAST));
        count.updateMax(most, lazily(AT_MOST));
        if (least < most && count.max() == least) {
            force(FALSE, lazily(REST_FALSE));
        } else if (least < most && count.min() == most) {
            force(TRUE, lazily(REST_TRUE));
        }
    }

    private void force(int side, long reason) {
        for (int i = 0; i < atoms.length; i++) {
            if (ledger.isOpen(atoms[i])) {
                ledger.raise(literal(i, side), reason);
            }
        }
    }

    @Override
    protected void explain(long needed, int rule, Premises premises) {
        switch (rule) {
            case AT_LEAST -> addSettled(TRUE, count.boundOf(needed), premises);
            case AT_MOST -> addSettled(FALSE, atoms.length - count.boundOf(needed), premises);
            case REST_FALSE -> {
                count.explainMax(premises);
                addSettled(TRUE, count.max(premises), premises);
            }
            default -> {
                count.explainMin(premises);
                addSettled(FALSE, atoms.length - count.min(premises), premises);
            }
        }
    }

    private void addSettled(int side, long wanted, Premises premises) {
        long left = wanted;
        for (int i = 0; i < atoms.length && left > 0; i++) {
            if (premises.held(literal(i, side))) {
                premises.add(literal(i, side));
                left--;
            }
        }
    }
}
