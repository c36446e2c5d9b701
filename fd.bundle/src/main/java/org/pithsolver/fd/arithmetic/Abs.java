package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;

/** z = |x|. Bounds consistent, in O(1). A reason takes the weakest a that gives the bound that is needed. */
final class Abs extends Propagator implements Relaxable {
    private static final int X_AT_MOST = 0; // z <= a implies x <= a
    private static final int X_AT_LEAST = 1; // z <= a implies x >= -a
    private static final int X_POSITIVE = 2; // z >= a and x > -a imply x >= a
    private static final int X_NEGATIVE = 3; // z >= a and x < a imply x <= -a
    private static final int Z_FROM_POSITIVE = 4; // x >= a implies z >= a
    private static final int Z_FROM_NEGATIVE = 5; // x <= -a implies z >= a
    private static final int Z_AT_MOST = 6; // x >= -a and x <= a imply z <= a

    private final IntVar x;
    private final IntVar z;

    Abs(IntVar x, IntVar z) {
        super(x.engine(), Priority.FAST);
        this.x = x;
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
        x.updateMax(z.max(), lazily(X_AT_MOST));
        x.updateMin(-z.max(), lazily(X_AT_LEAST));
        if (x.min() > -z.min()) {
            x.updateMin(z.min(), lazily(X_POSITIVE));
        }
        if (x.max() < z.min()) {
            x.updateMax(-z.min(), lazily(X_NEGATIVE));
        }
        z.updateMin(x.min(), lazily(Z_FROM_POSITIVE));
        z.updateMin(-x.max(), lazily(Z_FROM_NEGATIVE));
        z.updateMax(Math.max(-x.min(), x.max()), lazily(Z_AT_MOST));
    }

    @Override
    protected void explain(long needed, int rule, Premises premises) {
        switch (rule) {
            case X_AT_MOST -> premises.add(z.le(Views.excluded(x, needed) - 1));
            case X_AT_LEAST -> premises.add(z.le(-Views.excluded(x, needed) - 1));
            case X_POSITIVE -> {
                long a = Math.max(Views.excluded(x, needed), -x.min(premises)) + 1;
                premises.add(z.ge(a)).add(x.ge(1 - a));
            }
            case X_NEGATIVE -> {
                long a = Math.max(-Views.excluded(x, needed), x.max(premises)) + 1;
                premises.add(z.ge(a)).add(x.le(a - 1));
            }
            case Z_FROM_POSITIVE -> premises.add(x.ge(Views.excluded(z, needed) + 1));
            case Z_FROM_NEGATIVE -> premises.add(x.le(-Views.excluded(z, needed) - 1));
            default -> {
                long a = Views.excluded(z, needed) - 1;
                premises.add(x.ge(-a)).add(x.le(a));
            }
        }
    }

    /** z is at least both x and -x, and at most one of them. */
    @Override
    public void relax(Relaxation rules) {
        IntVar minusX = x.negate();
        rules.le(x, z).end();
        rules.le(minusX, z).end();
        rules.le(z, x).le(z, minusX).end();
    }
}
