package org.pithsolver.fd.linear;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** Guard implies x &ne; y. Domain consistent. Cost: O(1). */
final class NotEqual extends Propagator {
    private final long guard;
    private final IntVar x;
    private final IntVar y;

    NotEqual(long guard, IntVar x, IntVar y) {
        super(x.engine(), Priority.FAST);
        this.guard = guard;
        this.x = x;
        this.y = y;
    }

    @Override
    public void post() {
        x.whenBind(this);
        y.whenBind(this);
        engine.whenTrue(guard, this);
    }

    @Override
    protected void propagate() {
        Ledger ledger = engine.ledger();
        if (ledger.isTrue(guard)) {
            exclude(x, y);
            exclude(y, x);
        } else if (x.isFixed() && y.isFixed() && x.min() == y.min() && !ledger.isFalse(guard)) {
            ledger.raise(Atoms.not(guard), ledger.and(x.whyFixed(), y.whyFixed()));
        }
    }

    private void exclude(IntVar source, IntVar target) {
        if (source.isFixed() && target.contains(source.min())) {
            target.remove(source.min(), engine.ledger().and(source.whyFixed(), guard));
        }
    }
}
