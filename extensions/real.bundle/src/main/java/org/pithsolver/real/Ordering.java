package org.pithsolver.real;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** condition &rarr; x &le; y, or x &lt; y. It only copies bounds, so it needs no rounding. Bounds consistent; O(1). */
final class Ordering extends Propagator {
    private final long condition;
    private final Interval x;
    private final Interval y;
    private final boolean strict;

    Ordering(Engine engine, long condition, Interval x, Interval y, boolean strict) {
        super(engine, Priority.FAST);
        this.condition = condition;
        this.x = x;
        this.y = y;
        this.strict = strict;
    }

    @Override
    public void post() {
        Cluster.connect(this, x, y);
        engine.whenTrue(condition, this);
    }

    @Override
    protected void propagate() {
        Ledger ledger = engine.ledger();
        if (ledger.isTrue(condition)) {
            copy(x, y, Interval.LOW);
            copy(y, x, Interval.HIGH);
        } else if (ledger.isOpen(condition)
                && y.isEmptiedBy(Interval.LOW, x.min(), strict || x.isStrict(Interval.LOW))) {
            ledger.raise(Atoms.not(condition), x.and(x.whyMin(), y.whyMax()));
        }
    }

    private void copy(Interval from, Interval to, int side) {
        boolean isStrict = strict || from.isStrict(side);
        if (to.isImprovedBy(side, from.bound(side), isStrict)) {
            to.tighten(side, from.bound(side), isStrict, from.and(condition, from.why(side)));
        }
    }
}
