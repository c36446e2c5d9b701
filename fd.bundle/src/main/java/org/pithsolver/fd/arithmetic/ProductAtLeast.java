package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Premises;

/** x * y &ge; z, where x and y are not negative. Bounds consistent, in O(1). */
final class ProductAtLeast extends ProductBound implements Relaxable {
    ProductAtLeast(IntVar x, IntVar y, IntVar z) {
        super(x, y, z);
    }

    @Override
    public void post() {
        x.whenChangeMax(this);
        y.whenChangeMax(this);
        z.whenChangeMin(this);
    }

    @Override
    protected void propagate() {
        long xMax = x.max();
        long yMax = y.max();
        z.updateMax(xMax * yMax, lazily(Z));
        long zMin = z.min();
        if (x.min() * yMax < zMin) {
            x.updateMin((zMin - 1) / yMax + 1, lazily(X));
        }
        if (y.min() * xMax < zMin) {
            y.updateMin((zMin - 1) / xMax + 1, lazily(Y));
        }
    }

    /** Rule Z: x &le; a and y &le; b imply z &le; a * b. A factor that is zero needs no other. */
    @Override
    void explainProduct(long value, Premises premises) {
        long yMax = y.max(premises);
        if (yMax == 0) {
            premises.add(y.le(0));
        } else if (x.max(premises) == 0) {
            premises.add(x.le(0));
        } else {
            long xHigh = Math.min((value - 1) / yMax, Views.rootMax(x));
            premises.add(x.le(xHigh)).add(y.le((value - 1) / xHigh));
        }
    }

    /** Rules X and Y: other &le; b and z &gt; a * b imply factor &gt; a. Where a is zero, z &gt; 0 is enough. */
    @Override
    void explainFactor(long value, IntVar other, Premises premises) {
        if (value == 0) {
            premises.add(z.ge(1));
        } else {
            long otherHigh = Math.min((z.min(premises) - 1) / value, Views.rootMax(other));
            premises.add(other.le(otherHigh)).add(z.ge(value * otherHigh + 1));
        }
    }

    @Override
    public void relax(Relaxation rules) {
        rules.when(y.leMax()).plus(1, z).plus(-y.max(), x).atMost(0).end();
        rules.when(x.leMax()).plus(1, z).plus(-x.max(), y).atMost(0).end();
    }
}
