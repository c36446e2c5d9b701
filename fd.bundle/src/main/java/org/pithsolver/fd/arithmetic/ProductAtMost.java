package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** x * y &le; z, where x and y are not negative. Bounds consistent, in O(1). */
final class ProductAtMost extends Propagator {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int Z = 2;

    private final IntVar x;
    private final IntVar y;
    private final IntVar z;

    ProductAtMost(IntVar x, IntVar y, IntVar z) {
        super(x.engine(), Priority.FAST);
        this.x = x;
        this.y = y;
        this.z = z;
    }

    @Override
    public void post() {
        x.whenChangeMin(this);
        y.whenChangeMin(this);
        z.whenChangeMax(this);
    }

    @Override
    protected void propagate() {
        long xMin = x.min();
        long yMin = y.min();
        z.updateMin(xMin * yMin, lazily(Z));
        long zMax = z.max();
        if (x.max() * yMin > zMax) {
            x.updateMax(zMax / yMin, lazily(X));
        }
        if (y.max() * xMin > zMax) {
            y.updateMax(zMax / xMin, lazily(Y));
        }
    }

    @Override
    protected void explain(long needed, int pruned, Premises premises) {
        if (pruned == Z) {
            explainProduct(Views.excluded(z, needed), premises);
        } else if (pruned == X) {
            explainFactor(Views.excluded(x, needed), y, premises);
        } else {
            explainFactor(Views.excluded(y, needed), x, premises);
        }
    }

    /** The product is above a value because both factors are large enough. */
    private void explainProduct(long value, Premises premises) {
        if (value >= 0) {
            long xLow = Math.max(value / y.min(premises) + 1, Views.rootMin(x));
            premises.add(x.ge(xLow)).add(y.ge(value / xLow + 1));
        }
    }

    /** A factor is below a value because that value times the other factor would pass z. */
    private void explainFactor(long value, IntVar other, Premises premises) {
        long otherLow = Math.max(z.max(premises) / value + 1, Views.rootMin(other));
        premises.add(other.ge(otherLow)).add(z.le(value * otherLow - 1));
    }
}
