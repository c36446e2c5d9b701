package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** If an atom holds then z is not f(x, y). Forward checking: it prunes z once x and y are fixed, in O(1). */
final class Mismatch extends Propagator {
    private final Ledger ledger;
    private final Operation operation;
    private final long control;
    private final IntVar x;
    private final IntVar y;
    private final IntVar z;

    Mismatch(Operation operation, long control, IntVar x, IntVar y, IntVar z) {
        super(x.engine(), Priority.FAST);
        this.ledger = engine.ledger();
        this.operation = operation;
        this.control = control;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    @Override
    public void post() {
        engine.whenTrue(control, this);
        x.whenBind(this);
        y.whenBind(this);
        z.whenBind(this);
    }

    @Override
    protected void propagate() {
        if (ledger.isFalse(control) || !x.isFixed() || !y.isFixed()) {
            return;
        }
        long value = operation.apply(x.value(), y.value());
        if (!z.contains(value)) {
            return;
        }
        if (z.isFixed()) {
            ledger.raise(Atoms.not(control), ledger.and(x.whyFixed(), y.whyFixed(), z.whyFixed()));
        } else if (ledger.isTrue(control)) {
            z.remove(value, ledger.and(control, x.whyFixed(), y.whyFixed()));
        }
    }
}
