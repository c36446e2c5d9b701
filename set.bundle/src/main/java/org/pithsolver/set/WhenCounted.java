package org.pithsolver.set;

import java.util.List;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.IntVar;

/**
 * Implied constraints that are worth posting only if all of some sets have a cardinality. They wait for that, so the
 * order of a model's constraints does not matter, and a model that counts nothing needs no integers.
 */
abstract class WhenCounted implements Runnable {
    private final List<SetVar> sets;

    WhenCounted(List<SetVar> sets) {
        this.sets = sets;
    }

    /** Posts the constraints, given the cardinalities of the sets. */
    abstract void post(IntVar[] counts);

    /** Posts now or starts to wait. Constants alone need nothing. */
    final void await() {
        boolean anyVariable = false;
        for (SetVar set : sets) {
            if (set instanceof FlagSet variable) {
                anyVariable = true;
                if (!variable.isCounted()) {
                    variable.whenCounted(this);
                    return;
                }
            } else if (set.universe().size() > Elements.MOST) {
                return;
            }
        }
        if (anyVariable) {
            IntVar[] counts = new IntVar[sets.size()];
            for (int i = 0; i < counts.length; i++) {
                counts[i] = sets.get(i).cardinality();
            }
            post(counts);
        }
    }

    @Override
    public final void run() {
        await();
    }
}
