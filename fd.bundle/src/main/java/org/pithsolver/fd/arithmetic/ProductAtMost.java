package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Premises;

/** x * y &le; z, where x and y are not negative. Bounds consistent, in O(1). */
final class ProductAtMost extends ProductBound implements Relaxable {
    ProductAtMost(IntVar x, IntVar y, IntVar z) {
        super(x, y, z);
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

    /** Rule Z: x &ge; a and y &ge; b imply z &ge; a * b. That z &ge; 0 needs no premise. */
    @Override
    void explainProduct(long value, Premises premises) {
        if (value >= 0) {
            long xLow = Math.max(value / y.min(premises) + 1, Views.rootMin(x));
            premises.add(x.ge(xLow)).add(y.ge(value / xLow + 1));
        }
    }

    /** Rules X and Y: other &ge; b and z &lt; a * b imply factor &lt; a. */
    @Override
    void explainFactor(long value, IntVar other, Premises premises) {
        long otherLow = Math.max(z.max(premises) / value + 1, Views.rootMin(other));
        premises.add(other.ge(otherLow)).add(z.le(value * otherLow - 1));
    }

    @Override
    public void relax(Relaxation rules) {
        rules.when(y.geMin()).plus(y.min(), x).plus(-1, z).atMost(0).end();
        rules.when(x.geMin()).plus(x.min(), y).plus(-1, z).atMost(0).end();
    }
}
