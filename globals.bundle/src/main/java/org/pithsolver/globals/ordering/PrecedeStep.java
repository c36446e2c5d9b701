package org.pithsolver.globals.ordering;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * One place of a precedence chain. Two counters say how many of the chain's values have appeared before the place and
 * after it: the count goes up by one if the variable takes the chain's next value, and the variable may take no later
 * one. The steps together are domain consistent. On the chain 1, 2, 3 and so on, a run costs O(1) and every reason has
 * at most two atoms; on another, a run costs O(its length). From Gange and Stuckey, "Sequential precede chain for value
 * symmetry elimination" (2018).
 */
final class PrecedeStep extends Propagator {
    private final Ledger ledger;
    private final IntVar before;
    private final IntVar x;
    private final IntVar after;

    /** The chain's values, all different; null stands for 1, 2, 3 and so on. */
    private final long @Nullable [] chain;

    /** The chain's values from this index on have been removed. */
    private final ReversibleLongs removedFrom;

    PrecedeStep(Engine engine, IntVar before, IntVar x, IntVar after, long @Nullable [] chain) {
        super(engine, Priority.FAST);
        this.ledger = engine.ledger();
        this.before = before;
        this.x = x;
        this.after = after;
        this.chain = chain;
        removedFrom = engine.reversible(1, chain == null ? 0 : chain.length);
    }

    @Override
    public void post() {
        before.whenChangeBounds(this);
        after.whenChangeBounds(this);
        x.whenChangeDomain(this);
    }

    @Override
    protected void propagate() {
        after.updateMin(before.min(), before.geMin());
        before.updateMax(after.max(), after.leMax());
        after.updateMax(before.max() + 1, before.leMax());
        before.updateMin(after.min() - 1, after.geMin());
        long most = after.max();
        if (most > before.max() && !x.contains(valueOf(most))) {
            after.updateMax(most - 1, ledger.and(before.le(most - 1), x.whyNot(valueOf(most))));
        }
        long least = after.min();
        if (least > before.max()) {
            if (!x.isFixed() || x.min() != valueOf(least)) {
                x.bind(valueOf(least), ledger.and(before.le(least - 1), after.ge(least)));
            }
        } else if (least > before.min() && !x.contains(valueOf(least))) {
            before.updateMin(least, ledger.and(after.ge(least), x.whyNot(valueOf(least))));
        }
        if (chain == null) {
            x.updateMax(after.max(), after.leMax());
            after.updateMin(x.min(), x.geMin());
        } else {
            followChain(chain);
        }
    }

    private long valueOf(long count) {
        return chain == null ? count : chain[(int) count - 1];
    }

    private void followChain(long[] values) {
        int allowed = (int) after.max();
        for (int k = removedFrom.getInt(0) - 1; k >= allowed; k--) {
            x.remove(values[k], after.le(k));
        }
        removedFrom.set(0, allowed);
        // If only values of the chain are left, the earliest of them has appeared by now.
        int reached = (int) after.min();
        if (x.size() > allowed - reached) {
            return;
        }
        int found = 0;
        int earliest = allowed;
        for (int k = allowed - 1; k >= reached; k--) {
            if (x.contains(values[k])) {
                found++;
                earliest = k;
            }
        }
        if (found == x.size()) {
            Premises premises = engine.premises();
            if (ledger.isRecording()) {
                x.describe(premises);
            }
            after.updateMin(earliest + 1L, premises.reason());
        }
    }
}
