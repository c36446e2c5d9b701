package org.pithsolver.real;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** y = x for an integer x. Bounds consistent, and exact; O(1). */
final class IntToReal extends Propagator {
    /** The integer as each side of the real sees it. */
    private final IntVar[] x;

    private final Interval y;

    IntToReal(IntVar x, Interval y) {
        super(y.engine(), Priority.FAST);
        this.x = new IntVar[] {x, x.negate()};
        this.y = y;
    }

    @Override
    public void post() {
        x[0].whenChangeBounds(this);
        y.whenChangeDomain(this);
    }

    @Override
    protected void propagate() {
        for (int side = Interval.LOW; side <= Interval.HIGH; side++) {
            double bound = y.bound(side);
            x[side].updateMin((long) (y.isStrict(side) ? Math.floor(bound) + 1 : Math.ceil(bound)), y.why(side));
            y.tighten(side, (double) x[side].min(), false, x[side].geMin());
        }
    }
}
