package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** z = f(x), for a curve f. Bounds consistent, in O(1). Each reason is the weakest bound on the other variable. */
final class RisingFunction extends Propagator implements Relaxable {
    private static final int X_MIN = 0; // z > f(a) implies x > a
    private static final int X_MAX = 1; // z < f(a) implies x < a
    private static final int Z_MIN = 2; // x >= a implies z >= f(a)
    private static final int Z_MAX = 3; // x <= a implies z <= f(a)

    private final Curve f;
    private final IntVar x;
    private final IntVar z;

    RisingFunction(Curve f, IntVar x, IntVar z) {
        super(x.engine(), Priority.FAST);
        this.f = f;
        this.x = x;
        this.z = z;
    }

    @Override
    public void post() {
        x.whenChangeBounds(this);
        z.whenChangeBounds(this);
    }

    @Override
    protected void propagate() {
        long low = f.at(x.min());
        z.updateMin(low, lazily(Z_MIN));
        if (low < z.min()) {
            x.updateMin(f.lastAtMost(z.min() - 1) + 1, lazily(X_MIN));
        }
        long high = f.at(x.max());
        z.updateMax(high, lazily(Z_MAX));
        if (high > z.max()) {
            x.updateMax(f.lastAtMost(z.max()), lazily(X_MAX));
        }
    }

    @Override
    protected void explain(long needed, int pruned, Premises premises) {
        premises.add(
                switch (pruned) {
                    case X_MIN -> z.ge(f.at(Views.excluded(x, needed)) + 1);
                    case X_MAX -> z.le(f.at(Views.excluded(x, needed)) - 1);
                    case Z_MIN -> x.ge(f.lastAtMost(Views.excluded(z, needed)) + 1);
                    default -> x.le(f.lastAtMost(Views.excluded(z, needed) - 1));
                });
    }

    @Override
    public void relax(Relaxation rules) {
        f.relax(x, z, rules);
        f.relax(x.negate(), z.negate(), rules);
    }
}
