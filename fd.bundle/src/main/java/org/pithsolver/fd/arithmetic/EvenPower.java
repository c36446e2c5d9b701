package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;

/** z = x^n, for an even n above zero. Bounds consistent, in O(1). In its rules a is not negative, and s is x or -x. */
final class EvenPower extends Propagator implements Relaxable {
    private static final int S_MAX = 0; // z < a^n implies s < a
    private static final int S_MIN = 1; // z > a^n and s >= -a imply s > a
    private static final int Z_MIN = 2; // s >= a implies z >= a^n
    private static final int Z_NEXT_POWER = 3; // z > a^n implies z >= (a + 1)^n
    private static final int Z_MAX = 4; // x >= -a and x <= a imply z <= a^n

    /** Is set beside a rule in which s is -x. */
    private static final int MIRRORED = 8;

    private final IntVar x;
    private final IntVar minusX;
    private final long exponent;
    private final IntVar z;

    EvenPower(IntVar x, long exponent, IntVar z) {
        super(x.engine(), Priority.FAST);
        this.x = x;
        this.minusX = x.negate();
        this.exponent = exponent;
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
            z.updateMin(power(root(z.min() - 1) + 1), lazily(Z_NEXT_POWER));
        }
        z.updateMax(power(Views.reach(x)), lazily(Z_MAX));
    }

    private void filter(IntVar s, int mirror) {
        if (s.max() > 0 && power(s.max()) > z.max()) {
            s.updateMax(root(z.max()), lazily(S_MAX | mirror));
        }
        long atMin = power(s.min());
        if (atMin < z.min()) {
            s.updateMin(root(z.min() - 1) + 1, lazily(S_MIN | mirror));
        } else if (s.min() > 0) {
            z.updateMin(atMin, lazily(Z_MIN | mirror));
        }
    }

    @Override
    protected void explain(long needed, int rule, Premises premises) {
        IntVar s = (rule & MIRRORED) == 0 ? x : minusX;
        switch (rule & ~MIRRORED) {
            case S_MAX -> premises.add(z.le(power(Views.excluded(s, needed)) - 1));
            case S_MIN -> {
                long a = Math.max(Views.excluded(s, needed), -s.min(premises));
                premises.add(s.ge(-a)).add(z.ge(power(a) + 1));
            }
            case Z_MIN -> premises.add(s.ge(root(Views.excluded(z, needed)) + 1));
            case Z_NEXT_POWER -> premises.add(z.ge(power(root(Views.excluded(z, needed))) + 1));
            default -> {
                long a = root(Views.excluded(z, needed) - 1);
                premises.add(x.le(a)).add(x.ge(-a));
            }
        }
    }

    private long power(long base) {
        return Powers.raise(base, exponent);
    }

    private long root(long value) {
        return Powers.floorRoot(value, exponent);
    }

    @Override
    public void relax(Relaxation rules) {
        rules.le(x, z).end();
        rules.le(minusX, z).end();
    }
}
