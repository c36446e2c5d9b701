package org.pithsolver.fd.linear;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * Guard implies x = y. Domain consistent once the guard holds, on domains of up to 128 values, and bounds consistent
 * beyond. The guard is refuted when the bounds part, or when one side is fixed to a value that the other lacks. Cost:
 * O(d) for a run with holes, and otherwise O(1).
 */
final class Equal extends Propagator implements Relaxable {
    private static final int MOST_VALUES = 128;

    private static final int X_MIN = 0; // guard and y >= a imply x >= a
    private static final int X_MAX = 1; // guard and y <= a imply x <= a
    private static final int Y_MIN = 2; // guard and x >= a imply y >= a
    private static final int Y_MAX = 3; // guard and x <= a imply y <= a

    private final long guard;
    private final IntVar x;
    private final IntVar y;

    Equal(long guard, IntVar x, IntVar y) {
        super(x.engine(), Priority.FAST);
        this.guard = guard;
        boolean negated = (x.cell() & 1) == 1; // holes are read fastest in the direction that they are stored
        this.x = negated ? x.negate() : x;
        this.y = negated ? y.negate() : y;
    }

    @Override
    public void post() {
        x.whenChangeDomain(this);
        y.whenChangeDomain(this);
        engine.whenTrue(guard, this);
    }

    @Override
    protected void propagate() {
        if (engine.ledger().isTrue(guard)) {
            confine(x, y, X_MIN, X_MAX);
            confine(y, x, Y_MIN, Y_MAX);
        } else if (engine.ledger().isFalse(guard)) {
            retire();
        } else {
            refuteIfApart(x, y);
            refuteIfApart(y, x);
        }
    }

    private void confine(IntVar target, IntVar source, int minRule, int maxRule) {
        if (source.isFixed() && target.contains(source.min())) {
            if (!target.isFixed()) {
                target.bind(source.min(), engine.ledger().and(source.whyFixed(), guard));
            }
            return;
        }
        target.updateMin(source.min(), lazily(minRule));
        target.updateMax(source.max(), lazily(maxRule));
        if (target.max() - target.min() < MOST_VALUES) {
            for (long from = target.min(); from <= target.max(); from += Long.SIZE) {
                for (long extra = target.members(from) & ~source.members(from); extra != 0; extra &= extra - 1) {
                    long value = from + Long.numberOfTrailingZeros(extra);
                    target.remove(value, engine.ledger().and(source.whyNot(value), guard));
                }
            }
        } else if (source.size() <= source.max() - source.min() && target.size() <= MOST_VALUES) {
            for (long value = target.min(); value <= target.max(); value = target.next(value)) {
                if (!source.contains(value)) {
                    target.remove(value, engine.ledger().and(source.whyNot(value), guard));
                }
            }
        }
    }

    @Override
    protected void explain(long needed, int rule, Premises premises) {
        boolean prunesX = rule == X_MIN || rule == X_MAX;
        IntVar target = prunesX ? x : y;
        IntVar source = prunesX ? y : x;
        long bound = target.boundOf(needed);
        // On a scaled target, passing the previous step of its grid is enough.
        long spare = target.scale() - 1;
        premises.add(guard).add(rule == X_MIN || rule == Y_MIN ? source.ge(bound - spare) : source.le(bound + spare));
    }

    private void refuteIfApart(IntVar one, IntVar other) {
        Ledger ledger = engine.ledger();
        if (one.isFixed() && !other.contains(one.min())) {
            ledger.raise(Atoms.not(guard), ledger.and(one.whyFixed(), other.whyNot(one.min())));
        } else if (one.max() < other.min()) {
            ledger.raise(Atoms.not(guard), ledger.and(one.leMax(), other.ge(one.max() + 1)));
        }
    }

    @Override
    public void relax(Relaxation rules) {
        rules.when(guard).le(x, y).end();
        rules.when(guard).le(y, x).end();
    }
}
