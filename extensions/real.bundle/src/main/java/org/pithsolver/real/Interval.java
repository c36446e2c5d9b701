package org.pithsolver.real;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntConsumer;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Space;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.ClosureEvent;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.Undoable;
import org.pithsolver.real.variable.RealVar;

/**
 * A real variable. Its bounds and their reasons are in the undo log, and its flags are kept in step with them. Like a
 * pair of cells it has two sides that only rise: {@link #LOW} bounds x from below, and {@link #HIGH} bounds -x.
 */
final class Interval implements RealVar {
    static final int LOW = 0;
    static final int HIGH = 1;

    /** The width, relative to the magnitude, at which a variable is fixed. */
    private static final double RESOLUTION = 1e-13;

    /** Magnitudes below this count as this, or an interval round zero would never be fixed. */
    private static final double LEAST_MAGNITUDE = 1e-5;

    /** A bound that moves by a smaller share of the width, or of its own size, wakes nobody. */
    private static final double LEAST_STEP = 1.0 / 256;

    /** A decimal is short if this makes it whole. */
    private static final double SHORT = 1e6;

    private static final int BOUND = 0;
    private static final int STRICT = 2;
    private static final int WHY = 4;

    private final Space space;
    private final Engine engine;
    private final Ledger ledger;
    private final Derivations derivations;
    private final ReversibleLongs state;
    private final ClosureEvent changed;
    private final Thresholds thresholds = new Thresholds();
    private final double[] rootBounds = new double[2];

    /** A bit for each side whose root bound a propagator set. */
    private int derivedSides;

    private Cluster cluster = new Cluster(this);
    private double precision = RealObjective.DEFAULT_PRECISION;

    Interval(Space space, double low, double high) {
        this.space = space;
        engine = space.engine();
        ledger = engine.ledger();
        derivations = Derivations.of(space);
        changed = new ClosureEvent(engine);
        state = engine.reversible(6, 0);
        rootBounds[LOW] = low + 0.0;
        rootBounds[HIGH] = -high + 0.0;
        state.initialize(BOUND + LOW, Double.doubleToRawLongBits(rootBounds[LOW]));
        state.initialize(BOUND + HIGH, Double.doubleToRawLongBits(rootBounds[HIGH]));
    }

    Space space() {
        return space;
    }

    // One side at a time

    double bound(int side) {
        return Double.longBitsToDouble(state.get(BOUND + side));
    }

    /** Tells whether the bound itself is no value. */
    boolean isStrict(int side) {
        return state.get(STRICT + side) != 0;
    }

    long why(int side) {
        return state.get(WHY + side);
    }

    double rootBound(int side) {
        return rootBounds[side];
    }

    /** Tells whether a bound would remove a value. */
    boolean isImprovedBy(int side, double value, boolean strict) {
        double bound = bound(side);
        return value > bound || (value == bound && strict && !isStrict(side) && Double.isFinite(value));
    }

    /** Tells whether a bound would remove every value. */
    boolean isEmptiedBy(int side, double value, boolean strict) {
        double limit = -bound(side ^ 1);
        return value > limit || (value == limit && (strict || isStrict(side ^ 1)) && Double.isFinite(value));
    }

    /** Raises a bound, for a reason. */
    boolean tighten(int side, double value, boolean strict, long reason) {
        if (value == Double.POSITIVE_INFINITY) {
            return tighten(side, Double.MAX_VALUE, true, reason);
        }
        if (!isImprovedBy(side, value, strict)) {
            return false;
        }
        if (reason == Reasons.DECISION) {
            long flag = atom(side, value, strict);
            ledger.raise(flag, reason);
            return tighten(side, value, strict, flag);
        }
        if (isEmptiedBy(side, value, strict)) {
            throw engine.fail(and(reason, why(side ^ 1)));
        }
        double before = bound(side);
        boolean wasStrict = isStrict(side);
        boolean wakes = matters(before, value);
        boolean wasFixed = isFixed();
        state.set(BOUND + side, Double.doubleToRawLongBits(value + 0.0));
        state.set(STRICT + side, strict ? 1 : 0);
        state.set(WHY + side, derivations.adopt(reason));
        if (engine.level() == 0) {
            rootBounds[side] = value + 0.0;
            derivedSides |= engine.runningConstraint() >= 0 ? 1 << side : 0;
        }
        if (wakes || isFixed() != wasFixed) {
            changed.schedule();
        }
        if (thresholds.size() > 0) {
            settleFlags(side, before, wasStrict);
        }
        return true;
    }

    private boolean matters(double before, double after) {
        return after == before || after - before >= LEAST_STEP * Math.min(width(), Math.max(1, Math.abs(after)));
    }

    double width() {
        return -bound(HIGH) - bound(LOW);
    }

    double magnitude() {
        return Math.max(Math.abs(bound(LOW)), Math.abs(bound(HIGH)));
    }

    // Flags

    /** Sets the flags that a bound has passed. The strongest takes the bound's reason, and is the reason of the rest. */
    private void settleFlags(int side, double before, boolean wasStrict) {
        long reason = why(side);
        if (side == LOW) {
            int from = thresholds.impliedBy(before, wasStrict);
            for (int i = thresholds.impliedBy(min(), isStrict(LOW)) - 1; i >= from; i--) {
                ledger.raise(thresholds.flag(i), reason);
                reason = thresholds.flag(i);
            }
        } else {
            int to = thresholds.allowedBy(-before, wasStrict);
            for (int i = thresholds.allowedBy(max(), isStrict(HIGH)); i < to; i++) {
                ledger.raise(Atoms.not(thresholds.flag(i)), reason);
                reason = Atoms.not(thresholds.flag(i));
            }
        }
    }

    /** Returns the atom that a side is at least, or strictly above, a value. */
    long atom(int side, double value, boolean strict) {
        if (Double.isNaN(value)) {
            throw new ModelException("a real cannot be compared with NaN");
        }
        if (Double.isInfinite(value)) {
            return value < 0 ? Atoms.TRUE : Atoms.FALSE;
        }
        return side == LOW ? atLeast(value, strict) : Atoms.not(atLeast(-value, !strict));
    }

    private long atLeast(double value, boolean strict) {
        if (value < rootBounds[LOW] || (value == rootBounds[LOW] && !strict)) {
            return Atoms.TRUE;
        }
        if (value > -rootBounds[HIGH] || (value == -rootBounds[HIGH] && strict)) {
            return Atoms.FALSE;
        }
        long known = thresholds.find(value, strict);
        if (known != Atoms.NONE) {
            return known;
        }
        Flag flag = new Flag(value, strict);
        thresholds.add(value, strict, flag.atom);
        engine.own(Atoms.cell(flag.atom), flag);
        flag.undo(0);
        return flag.atom;
    }

    /** Owns the pair of one threshold. */
    private final class Flag implements CellListener, Undoable {
        final long atom = engine.newFlag();
        private final double value;
        private final boolean strict;

        Flag(double value, boolean strict) {
            this.value = value;
            this.strict = strict;
        }

        @Override
        public void rose(int cell, int before, int after) {
            boolean moved = cell == Atoms.cell(atom)
                    ? tighten(LOW, value, strict, atom)
                    : tighten(HIGH, -value, !strict, Atoms.not(atom));
            if (moved) {
                changed.schedule(); // however small the step: a cut or a decision must take effect
            }
        }

        /** Sets a flag that was made after its truth was settled, and again after each backtrack that leaves it so. */
        @Override
        public void undo(long unused) {
            if (!isImprovedBy(LOW, value, strict)) {
                ledger.raise(atom, why(LOW));
            } else if (isEmptiedBy(LOW, value, strict)) {
                ledger.raise(Atoms.not(atom), why(HIGH));
            } else {
                return;
            }
            engine.afterBacktrack(this, 0);
        }
    }

    // For the search's use

    /** Tells whether a side is at its root bound, and worth a try. One that arithmetic rounded outward is seldom a solution. */
    boolean endsOnLikelyValue(int side) {
        double bound = rootBounds[side];
        return bound == bound(side)
                && !isStrict(side)
                && ((derivedSides >> side & 1) == 0 || Math.rint(bound * SHORT) / SHORT == bound);
    }

    Cluster cluster() {
        return cluster;
    }

    void moveTo(Cluster other) {
        cluster = other;
    }

    /** Returns the least relative gain that counts when this variable is the objective. */
    double precision() {
        return precision;
    }

    void setPrecision(double newPrecision) {
        precision = newPrecision;
    }

    // RealVar

    @Override
    public Engine engine() {
        return engine;
    }

    @Override
    public double min() {
        return bound(LOW);
    }

    @Override
    public double max() {
        return -bound(HIGH) + 0.0;
    }

    /** Beyond the largest double there is no value to give, so it is infinite, and no solution. */
    @Override
    public double value() {
        if (!isFixed()) {
            throw new IllegalStateException("the variable is not fixed: " + this);
        }
        if (Double.isInfinite(width())) {
            int side = min() > 0 ? LOW : HIGH;
            return Math.copySign(isStrict(side) ? Double.POSITIVE_INFINITY : Double.MAX_VALUE, min());
        }
        if (contains(0)) {
            return 0;
        }
        BigDecimal middle = BigDecimal.valueOf(min() + width() / 2);
        for (int digits = 1; digits < middle.precision(); digits++) {
            double rounded = middle.round(new MathContext(digits)).doubleValue();
            if (contains(rounded)) {
                return rounded;
            }
        }
        return contains(middle.doubleValue()) ? middle.doubleValue() : contains(min()) ? min() : max();
    }

    boolean contains(double value) {
        return !isEmptiedBy(LOW, value, false) && !isEmptiedBy(HIGH, -value, false);
    }

    @Override
    public long ge(double value) {
        return atom(LOW, value, false);
    }

    @Override
    public long gt(double value) {
        return atom(LOW, value, true);
    }

    @Override
    public long whyMin() {
        return why(LOW);
    }

    @Override
    public long whyMax() {
        return why(HIGH);
    }

    @Override
    public long and(long first, long second) {
        return derivations.and(first, second);
    }

    @Override
    public boolean updateMin(double value, long reason) {
        return tighten(LOW, value, false, reason);
    }

    @Override
    public boolean updateMax(double value, long reason) {
        return tighten(HIGH, -value, false, reason);
    }

    @Override
    public void whenChangeDomain(Task task) {
        changed.add(task);
    }

    @Override
    public void describe(Premises premises) {
        derivations.addDecisions(premises);
    }

    @Override
    public boolean isFixed() {
        if (Double.isInfinite(width())) {
            return Math.max(bound(LOW), bound(HIGH)) == Double.MAX_VALUE;
        }
        return width() <= RESOLUTION * Math.max(LEAST_MAGNITUDE, magnitude());
    }

    /** Returns the width in steps of the resolution, so that a choice by first-fail takes discrete variables first. */
    @Override
    public long size() {
        return isFixed() ? 1 : Math.max(2, (long) (width() / RESOLUTION));
    }

    @Override
    public double lowest() {
        return min();
    }

    @Override
    public double highest() {
        return max();
    }

    @Override
    public double regret() {
        return 0;
    }

    @Override
    public void forEachCell(IntConsumer action) {
        for (int i = 0; i < thresholds.size(); i++) {
            action.accept(Atoms.cell(thresholds.flag(i)));
        }
    }

    @Override
    public String toString() {
        return (isStrict(LOW) ? "(" : "[") + min() + ", " + max() + (isStrict(HIGH) ? ")" : "]");
    }
}
