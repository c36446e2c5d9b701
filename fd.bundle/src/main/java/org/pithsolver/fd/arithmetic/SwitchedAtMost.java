package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** z &le; y if an atom holds, and z &le; 0 if not: half of a product with a 0/1 factor. Bounds consistent, in O(1). */
final class SwitchedAtMost extends Propagator implements Relaxable {
    private static final int Y = 0; // z >= a implies y >= a, given the atom or a > 0
    private static final int Z = 1; // y <= a implies z <= a, given the atom or a >= 0

    private final Ledger ledger;
    private final long on;
    private final IntVar y;
    private final IntVar z;

    private SwitchedAtMost(long on, IntVar y, IntVar z) {
        super(y.engine(), Priority.FAST);
        this.ledger = engine.ledger();
        this.on = on;
        this.y = y;
        this.z = z;
    }

    /** Posts the relation: a clause for when the atom fails, and a propagator for the rest. */
    static void post(Space space, long on, IntVar y, IntVar z) {
        space.addClause(on, z.le(0));
        space.engine().post(new SwitchedAtMost(on, y, z));
    }

    @Override
    public void post() {
        engine.whenTrue(on, this);
        y.whenChangeMax(this);
        z.whenChangeMin(this);
    }

    @Override
    protected void propagate() {
        if (ledger.isFalse(on)) {
            return;
        }
        long yMax = y.max();
        if (ledger.isTrue(on)) {
            z.updateMax(yMax, lazily(Z));
            y.updateMin(z.min(), lazily(Y));
        } else if (z.min() > yMax) {
            ledger.raise(Atoms.not(on), ledger.and(y.le(z.min() - 1), z.geMin()));
        } else {
            z.updateMax(Math.max(0, yMax), lazily(Z));
        }
    }

    /** Either rule needs the atom only where z could have been zero or less. */
    @Override
    protected void explain(long needed, int pruned, Premises premises) {
        long zLow = pruned == Z ? Views.excluded(z, needed) : Views.excluded(y, needed) + 1;
        premises.add(pruned == Z ? y.le(zLow - 1) : z.ge(zLow));
        if (zLow <= 0) {
            premises.add(on);
        }
    }

    @Override
    public void relax(Relaxation rules) {
        if (ledger.isTrue(on)) {
            rules.when(on).le(z, y).end();
        } else {
            rules.le(z, y).plus(1, z).atMost(0).end();
        }
    }
}
