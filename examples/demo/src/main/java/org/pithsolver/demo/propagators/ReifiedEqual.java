package org.pithsolver.demo.propagators;

import java.util.List;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Constraint;

/** b = [x = v] for a 0/1 variable b, by three closures and no view of x, as in the paper. It is domain consistent. */
final class ReifiedEqual implements Constraint {
    private final IntVar x;
    private final long value;
    private final IntVar b;

    ReifiedEqual(IntVar x, long value, IntVar b) {
        this.x = x;
        this.value = value;
        this.b = b;
    }

    @Override
    public void post() {
        b.whenBind(this::pruneX);
        x.whenBind(this::pruneB);
        x.whenLoseValue(value, this::pruneB);
        pruneB();
        pruneX();
    }

    private void pruneX() {
        if (b.min() == 1) {
            x.bind(value);
        } else if (b.max() == 0) {
            x.remove(value);
        }
    }

    private void pruneB() {
        if (!x.contains(value)) {
            b.bind(0);
        } else if (x.isFixed()) {
            b.bind(1);
        }
    }

    @Override
    public List<IntVar> scope() {
        return List.of(x, b);
    }
}
