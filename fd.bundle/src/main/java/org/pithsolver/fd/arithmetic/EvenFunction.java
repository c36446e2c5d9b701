package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;

/** z = f(|x|), for a curve f through the origin: the absolute value and even powers. Bounds consistent, in O(1). */
final class EvenFunction extends Propagator implements Relaxable {
    private static final int Z_MIN = 0;
    private static final int X_MAX = 1;
    private static final int X_MIN = 2;
    private static final int Z_MAX = 3;
    private static final int Z_IMAGE = 4;
    private static final int RULES = 7;

    /** Marks a rule that was applied to -x. */
    private static final int MIRRORED = 8;

    private final Curve f;
    private final IntVar x;
    private final IntVar minusX;
    private final IntVar z;

    EvenFunction(Curve f, IntVar x, IntVar z) {
        super(x.engine(), Priority.FAST);
        this.f = f;
        this.x = x;
        this.minusX = x.negate();
        this.z = z;
    }

    @Override
    public void post() {
        z.updateMin(0, Reasons.GIVEN);
        x.whenChangeBounds(this);
        z.whenChangeBounds(this);
    }

    @Override
    protected void propagate() {
        filter(x, 0);
        filter(minusX, MIRRORED);
        if (z.min() > 0 && !Views.hasSign(x)) {
            z.updateMin(f.at(f.lastAtMost(z.min() - 1) + 1), lazily(Z_IMAGE));
        }
        z.updateMax(f.at(Views.reach(x)), lazily(Z_MAX));
    }

    private void filter(IntVar side, int mirror) {
        if (side.max() > 0 && f.at(side.max()) > z.max()) {
            side.updateMax(f.lastAtMost(z.max()), lazily(X_MAX | mirror));
        }
        long atMin = f.at(Math.abs(side.min()));
        if (atMin < z.min()) {
            side.updateMin(f.lastAtMost(z.min() - 1) + 1, lazily(X_MIN | mirror));
        } else if (side.min() > 0) {
            z.updateMin(atMin, lazily(Z_MIN | mirror));
        }
    }

    @Override
    protected void explain(long needed, int rule, Premises premises) {
        IntVar side = (rule & MIRRORED) == 0 ? x : minusX;
        switch (rule & RULES) {
            case Z_MIN -> premises.add(side.ge(f.lastAtMost(Views.excluded(z, needed)) + 1));
            case Z_IMAGE -> premises.add(z.ge(f.at(f.lastAtMost(Views.excluded(z, needed))) + 1));
            case X_MAX -> premises.add(z.le(f.at(Views.excluded(side, needed)) - 1));
            case X_MIN -> {
                long gap = Math.max(Views.excluded(side, needed), -side.min(premises));
                premises.add(side.ge(-gap)).add(z.ge(f.at(gap) + 1));
            }
            default -> {
                long reach = f.lastAtMost(Views.excluded(z, needed) - 1);
                premises.add(x.le(reach)).add(x.ge(-reach));
            }
        }
    }

    @Override
    public void relax(Relaxation rules) {
        rules.le(x, z).end();
        rules.le(minusX, z).end();
        if (f.at(2) == 2) { // the absolute value
            rules.le(z, x).le(z, minusX).end();
        }
    }
}
