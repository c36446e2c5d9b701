package org.pithsolver.bool;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * The weights of the atoms that hold add up to at least a bound. Domain consistent. It keeps its slack, the weight that
 * may still be lost, in O(1) for each atom that fails, and visits only the atoms that weigh more than that.
 */
final class WeightedAtLeast extends Propagator implements CellListener {
    /** The payload of a failure: false atoms that weigh more than the full slack cannot all be so. */
    private static final int NO_ATOM = -1;

    private final Ledger ledger;
    private final long[] atoms;
    private final long[] weights;
    private final long fullSlack;
    private final ReversibleLongs slack;

    /** Takes positive weights, heaviest first, and by how much their sum passes the bound. */
    WeightedAtLeast(Engine engine, long[] atoms, long[] weights, long fullSlack) {
        super(engine, Priority.NORMAL);
        this.ledger = engine.ledger();
        this.atoms = atoms;
        this.weights = weights;
        this.fullSlack = fullSlack;
        this.slack = engine.reversible(1, fullSlack);
    }

    @Override
    public void post() {
        for (int i = 0; i < atoms.length; i++) {
            engine.listen(Atoms.cell(Atoms.not(atoms[i])), this, i);
        }
        long left = fullSlack;
        for (int i = 0; i < atoms.length; i++) {
            left -= ledger.isFalse(atoms[i]) ? weights[i] : 0;
        }
        slack.set(0, left);
    }

    @Override
    public void rose(int index, int before, int after) {
        int threshold = Atoms.threshold(Atoms.not(atoms[index]));
        if (before < threshold && threshold <= after && slack.add(0, -weights[index]) < weights[0]) {
            schedule();
        }
    }

    @Override
    protected void propagate() {
        long left = slack.get(0);
        if (left < 0) {
            throw engine.fail(lazily(NO_ATOM));
        }
        for (int i = 0; i < atoms.length && weights[i] > left; i++) {
            if (ledger.isOpen(atoms[i])) {
                ledger.raise(atoms[i], lazily(i));
            }
        }
    }

    /** False atoms that weigh more than fullSlack - weights[i] imply atom i. The heaviest are named first. */
    @Override
    protected void explain(long needed, int required, Premises premises) {
        long left = required == NO_ATOM ? fullSlack : fullSlack - weights[required];
        for (int i = 0; left >= 0; i++) {
            if (premises.held(Atoms.not(atoms[i]))) {
                premises.add(Atoms.not(atoms[i]));
                left -= weights[i];
            }
        }
    }
}
