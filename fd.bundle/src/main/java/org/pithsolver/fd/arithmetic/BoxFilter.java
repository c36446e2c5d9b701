package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * If an atom holds then z = f(x, y), for any signs. It moves each bound past the widest slab of the box that the
 * operation's test refutes, found by galloping, so it is as consistent as the test is exact. A run costs seven tests,
 * and O(log d) more for a bound that moves by d. A reason is the refuted slab, widened as far as the test allows.
 */
final class BoxFilter extends Propagator implements Relaxable {
    private static final int SIDES = 6;

    // A payload below SIDES is a side s: control, and a box in which the test refutes s < a, imply s >= a.
    private static final int WHOLE_BOX = SIDES; // a box that the test refutes implies not control

    private final Ledger ledger;
    private final Operation operation;
    private final long control;

    /** Each variable and then its negation, so that every bound is a minimum and side ^ 1 is the opposite one. */
    private final IntVar[] sides;

    /** The minimum of each side, in the box being tested. */
    private final long[] box = new long[SIDES];

    BoxFilter(Operation operation, long control, IntVar x, IntVar y, IntVar z) {
        super(x.engine(), Priority.NORMAL);
        this.ledger = engine.ledger();
        this.operation = operation;
        this.control = control;
        this.sides = new IntVar[] {x, x.negate(), y, y.negate(), z, z.negate()};
    }

    @Override
    public void post() {
        engine.whenTrue(control, this);
        for (IntVar side : sides) {
            side.whenChangeMin(this);
        }
    }

    @Override
    protected void propagate() {
        if (ledger.isFalse(control)) {
            return;
        }
        load();
        if (!mayHold()) {
            ledger.raise(Atoms.not(control), lazily(WHOLE_BOX));
        } else if (ledger.isTrue(control)) {
            for (int side = SIDES - 1; side >= 0; side--) {
                shave(side);
            }
        }
    }

    private void load() {
        for (int side = 0; side < SIDES; side++) {
            box[side] = sides[side].min();
        }
    }

    private boolean mayHold() {
        return operation.mayHold(box[0], -box[1], box[2], -box[3], box[4], -box[5]);
    }

    private void shave(int side) {
        // The slab up to a value is the box whose opposite side has that value, negated, as its minimum.
        long opposite = box[side ^ 1];
        box[side ^ 1] = -box[side];
        if (box[side ^ 1] == opposite || mayHold()) {
            box[side ^ 1] = opposite;
        } else {
            widen(side ^ 1, opposite + 1);
            sides[side].updateMin(1 - box[side ^ 1], lazily(side));
            load();
        }
    }

    /** Lowers one side of a refuted box, at most to a limit, for as long as the box stays refuted. */
    private void widen(int side, long limit) {
        long refuted = box[side];
        long open = limit - 1;
        for (long step = 1; refuted - open > 1; step *= 2) {
            box[side] = refuted - Math.min(step, (refuted - open) / 2);
            if (mayHold()) {
                open = box[side];
                step = refuted - open;
            } else {
                step = refuted - box[side];
                refuted = box[side];
            }
        }
        box[side] = refuted;
    }

    @Override
    protected void explain(long needed, int pruned, Premises premises) {
        for (int side = 0; side < SIDES; side++) {
            box[side] = sides[side].min(premises);
        }
        int assumed = pruned ^ 1;
        if (pruned != WHOLE_BOX) {
            box[assumed] = -Views.excluded(sides[pruned], needed);
            premises.add(control);
            drop(pruned);
        }
        for (int side = 0; side < SIDES; side++) {
            if (side != assumed && side != pruned) {
                drop(side);
            }
        }
        for (int side = 0; side < SIDES; side++) {
            if (side != assumed && box[side] > Views.rootMin(sides[side])) {
                widen(side, floorOf(side));
                premises.add(sides[side].ge(box[side]));
            }
        }
    }

    /** Takes a side of a refuted box back to the root, if the box stays refuted. */
    private void drop(int side) {
        long kept = box[side];
        box[side] = floorOf(side);
        if (box[side] != kept && mayHold()) {
            box[side] = kept;
        }
    }

    /** A view that was made during search may reach further at the root than the test can take. */
    private long floorOf(int side) {
        return Math.max(-Atoms.MAX_VALUE, Views.rootMin(sides[side]));
    }

    @Override
    public void relax(Relaxation rules) {
        if (ledger.isTrue(control)) {
            operation.relax(control, sides[0], sides[2], sides[4], rules);
        }
    }
}
