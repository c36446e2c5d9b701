package org.pithsolver.demo.propagators;

import java.util.List;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** x &lt; y, on bounds, in constant time. It gives no reasons, so learning falls back on its scope. */
final class Less extends Propagator {
    private final IntVar x;
    private final IntVar y;

    Less(IntVar x, IntVar y) {
        super(x.engine(), Priority.FAST);
        this.x = x;
        this.y = y;
    }

    @Override
    public void post() {
        x.whenChangeMin(this);
        y.whenChangeMax(this);
    }

    @Override
    protected void propagate() {
        y.updateMin(x.min() + 1);
        x.updateMax(y.max() - 1);
    }

    @Override
    public List<IntVar> scope() {
        return List.of(x, y);
    }
}
