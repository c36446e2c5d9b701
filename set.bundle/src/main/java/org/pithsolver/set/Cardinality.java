package org.pithsolver.set;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * count = the number of true atoms. Domain consistent on distinct atoms. It counts each change in constant time, and
 * scans the atoms only to settle them all.
 */
final class Cardinality extends Propagator implements CellListener {
    /** Sides are the atoms themselves and their negations. The rules for the two mirror each other. */
    private static final int IN = 0;

    private static final int OUT = 1;

    // A payload is a side and one of these rules.
    private static final int AT_LEAST = 0; // k atoms on the side imply total >= k
    private static final int SETTLED = 2; // k atoms on the side and total <= k imply that another is off it

    private final Ledger ledger;
    private final long[] atoms;

    /** For each side, the number of atoms that end up on it. */
    private final IntVar[] totals;

    /** For each side, the number of atoms that are known to be on it. */
    private final ReversibleLongs known;

    Cardinality(Engine engine, long[] atoms, IntVar count) {
        super(engine, Priority.FAST);
        this.ledger = engine.ledger();
        this.atoms = atoms;
        this.totals = new IntVar[] {count, count.negate().plus(atoms.length)};
        this.known = engine.reversible(2, 0);
    }

    private long on(int side, int index) {
        return side == IN ? atoms[index] : Atoms.not(atoms[index]);
    }

    @Override
    public void post() {
        engine.catchUp();
        for (int side = IN; side <= OUT; side++) {
            for (int i = 0; i < atoms.length; i++) {
                long atom = on(side, i);
                if (ledger.isTrue(atom)) {
                    known.add(side, 1);
                } else if (ledger.isOpen(atom)) {
                    engine.listen(Atoms.cell(atom), this, 2 * i + side);
                }
            }
        }
        totals[IN].whenChangeBounds(this);
    }

    @Override
    public void rose(int tag, int before, int after) {
        int side = tag & 1;
        int threshold = Atoms.threshold(on(side, tag >> 1));
        if (before < threshold && threshold <= after) {
            long count = known.add(side, 1);
            if (count > totals[side].min() || count == totals[side].max()) {
                schedule();
            }
        }
    }

    @Override
    protected void propagate() {
        totals[IN].updateMin(known.get(IN), lazily(AT_LEAST | IN));
        totals[OUT].updateMin(known.get(OUT), lazily(AT_LEAST | OUT));
        if (known.get(IN) + known.get(OUT) < atoms.length) {
            settleIfFull(IN);
            settleIfFull(OUT);
        }
    }

    /** A side that has all that it may have sends every open atom to the other. */
    private void settleIfFull(int side) {
        if (known.get(side) == totals[side].max()) {
            long reason = lazily(SETTLED | side);
            for (int i = 0; i < atoms.length; i++) {
                if (ledger.isOpen(atoms[i])) {
                    ledger.raise(on(side ^ 1, i), reason);
                }
            }
        }
    }

    @Override
    protected void explain(long needed, int payload, Premises premises) {
        int side = payload & 1;
        long missing;
        if ((payload & ~1) == AT_LEAST) {
            missing = totals[side].boundOf(needed);
        } else {
            missing = totals[side].max(premises);
            totals[side].explainMax(premises);
        }
        for (int i = 0; i < atoms.length && missing > 0; i++) {
            if (premises.held(on(side, i))) {
                premises.add(on(side, i));
                missing--;
            }
        }
    }
}
