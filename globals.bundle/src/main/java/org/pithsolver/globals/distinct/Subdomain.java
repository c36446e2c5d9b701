package org.pithsolver.globals.distinct;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * One variable takes only values that another may take. A ring of these makes all_equal domain consistent. Bounds cost
 * O(1); holes are compared 64 values at a time, once the domain is small enough to walk.
 */
final class Subdomain extends Propagator implements Relaxable {
    private static final int MOST_WALKED = 1 << 16;

    private final IntVar inner;
    private final IntVar outer;

    Subdomain(IntVar inner, IntVar outer) {
        super(inner.engine(), Priority.FAST);
        this.inner = inner;
        this.outer = outer;
    }

    @Override
    public void post() {
        outer.whenChangeDomain(this);
    }

    @Override
    protected void propagate() {
        inner.updateMin(outer.min(), outer.geMin());
        inner.updateMax(outer.max(), outer.leMax());
        if (outer.size() > outer.max() - outer.min() || inner.size() > MOST_WALKED) {
            return;
        }
        for (long from = inner.min(); from != Long.MAX_VALUE; from = inner.next(from + 63)) {
            for (long lost = inner.members(from) & ~outer.members(from); lost != 0; lost &= lost - 1) {
                long value = from + Long.numberOfTrailingZeros(lost);
                inner.remove(value, outer.whyNot(value));
            }
        }
    }

    /** In a ring, each inclusion is an equality. */
    @Override
    public void relax(Relaxation rules) {
        rules.le(inner, outer).end();
        rules.le(outer, inner).end();
    }
}
