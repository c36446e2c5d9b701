package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** An inequality between x * y and z, where x and y are not negative. Bounds consistent, in O(1). */
abstract class ProductBound extends Propagator {
    // A payload is the variable pruned. Each subclass has the implications.
    static final int X = 0;
    static final int Y = 1;
    static final int Z = 2;

    final IntVar x;
    final IntVar y;
    final IntVar z;

    ProductBound(IntVar x, IntVar y, IntVar z) {
        super(x.engine(), Priority.FAST);
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Says why z cannot take a value, nor any beyond it. */
    abstract void explainProduct(long value, Premises premises);

    /** Says why one factor cannot take a value, nor any beyond it. */
    abstract void explainFactor(long value, IntVar other, Premises premises);

    @Override
    protected final void explain(long needed, int pruned, Premises premises) {
        if (pruned == Z) {
            explainProduct(Views.excluded(z, needed), premises);
        } else if (pruned == X) {
            explainFactor(Views.excluded(x, needed), y, premises);
        } else {
            explainFactor(Views.excluded(y, needed), x, premises);
        }
    }
}
