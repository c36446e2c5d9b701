package org.pithsolver.api.variable;

import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.Trigger;

/**
 * An integer variable, or an affine view of one: {@code scale * cell + offset}. The variables that a provider is given
 * stay within &plusmn;{@link Atoms#MAX_VALUE}; views may reach &plusmn;2<sup>61</sup>. Any {@code long} is a valid
 * argument, and nothing wraps.
 *
 * <p>A pruning call returns whether it changed the domain, and throws {@link Failure} if it would empty it. When it
 * returns, both bounds are members. Its reason must imply the pruning, given the constraint; it need not mention the
 * variable's own state.
 */
public final class IntVar implements Variable {
    private static final long LIMIT = 1L << 61;

    private final Engine engine;
    private final Ledger ledger;
    private final int cell;
    private final long scale;
    private final long offset;

    /** Null for at most two values, which need neither holes nor flags. */
    private final @Nullable IntState state;

    private IntVar(Engine engine, int cell, long scale, long offset, @Nullable IntState state) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.cell = cell;
        this.scale = scale;
        this.offset = offset;
        this.state = state;
    }

    /** Makes a variable on some values, of which there is at least one. For domains; providers ask their space. */
    public static IntVar create(Engine engine, IntSet values, ValueStore.Factory stores) {
        if (values.min() < -Atoms.MAX_VALUE || values.max() > Atoms.MAX_VALUE) {
            throw new ModelException("its domain " + values.min() + ".." + values.max()
                    + " is out of range: integers are within -" + Atoms.MAX_VALUE + ".." + Atoms.MAX_VALUE);
        }
        if (values.size() == 1) {
            return constant(engine, values.min());
        }
        if (values.size() == 2) {
            return new IntVar(engine, engine.newPair(0, 1), values.max() - values.min(), values.min(), null);
        }
        int cell = engine.newPair((int) values.min(), (int) values.max());
        return new IntVar(engine, cell, 1, 0, new IntState(engine, cell, values, stores));
    }

    /** Returns a fixed variable. It takes no cell. */
    public static IntVar constant(Engine engine, long value) {
        return new IntVar(engine, Atoms.cell(Atoms.TRUE), 1, 0, null).plus(value);
    }

    /** Returns the view that is 1 when an open atom holds and 0 when it does not. Its pair must be a 0/1 pair. */
    public static IntVar ofFlag(Engine engine, long atom) {
        return new IntVar(engine, Atoms.cell(atom), 1, 1L - Atoms.threshold(atom), null);
    }

    // Views

    /** Returns this plus a constant, as a view. */
    public IntVar plus(long constant) {
        return constant == 0 ? this : affine(1, constant);
    }

    /** Returns this times a constant, as a view. */
    public IntVar times(long constant) {
        return constant == 1 ? this : affine(constant, 0);
    }

    /** Returns the negation, as a view. */
    public IntVar negate() {
        return new IntVar(engine, cell ^ 1, scale, -offset, state);
    }

    /** Returns the view whose value is that of {@link #cell()}: the same variable, with scale 1 and offset 0. */
    public IntVar base() {
        return scale == 1 && offset == 0 ? this : new IntVar(engine, cell, 1, 0, state);
    }

    private IntVar affine(long factor, long shift) {
        if (factor == 0) {
            return constant(engine, shift);
        }
        double base = Math.max(1, Math.max(Math.abs(ledger.value(cell)), Math.abs(ledger.value(cell ^ 1))));
        double reach =
                Math.abs((double) factor) * (scale * base + Math.abs((double) offset)) + Math.abs((double) shift);
        if (reach >= LIMIT) {
            throw new ModelException(factor + " * (" + this + ") + " + shift + " is out of range: it can pass 2^61");
        }
        return new IntVar(
                engine, factor < 0 ? cell ^ 1 : cell, scale * Math.abs(factor), offset * factor + shift, state);
    }

    /** Returns the engine that it lives in. */
    public Engine engine() {
        return engine;
    }

    /** Returns the cell that rises with the minimum. The other cell of its pair rises as the maximum falls. */
    public int cell() {
        return cell;
    }

    /** Returns the positive factor in {@code min() == scale() * ledger.value(cell()) + offset()}. */
    public long scale() {
        return scale;
    }

    /** Returns the constant in {@code min() == scale() * ledger.value(cell()) + offset()}. */
    public long offset() {
        return offset;
    }

    /** The smallest value of the cell at which this view is at least a value. */
    private long ceilingCell(long value) {
        long shifted = Math.max(-2 * LIMIT, Math.min(2 * LIMIT, value)) - offset;
        return scale == 1 ? shifted : -Math.floorDiv(-shifted, scale);
    }

    /** The largest value of the cell at which this view is at most a value. */
    private long floorCell(long value) {
        long shifted = Math.max(-2 * LIMIT, Math.min(2 * LIMIT, value)) - offset;
        return scale == 1 ? shifted : Math.floorDiv(shifted, scale);
    }

    /** Tells whether some value that a cell can hold makes this view equal to a value. */
    private boolean isOnGrid(long value) {
        long own = floorCell(value);
        return Math.abs(own) <= Atoms.MAX_VALUE && (scale == 1 || own == ceilingCell(value));
    }

    /** Turns a value of this view's cell into one of the even cell, or back. */
    private int flip(long own) {
        return (int) ((cell & 1) == 0 ? own : -own);
    }

    long fromBase(int base) {
        return scale * flip(base) + offset;
    }

    private @Nullable ValueStore store() {
        return state == null ? null : state.store();
    }

    // The present domain

    /** Returns the smallest value. */
    public long min() {
        return scale * ledger.value(cell) + offset;
    }

    /** Returns the largest value. */
    public long max() {
        return offset - scale * ledger.value(cell ^ 1);
    }

    @Override
    public boolean isFixed() {
        return ledger.isClosed(cell);
    }

    /** Returns the value of a fixed variable. */
    public long value() {
        if (!isFixed()) {
            throw new IllegalStateException("the variable is not fixed: " + this);
        }
        return min();
    }

    /** Tells whether a value is in the domain. */
    public boolean contains(long value) {
        if (value < min() || value > max()) {
            return false;
        }
        long own = value - offset;
        if (scale != 1) {
            if (own % scale != 0) {
                return false;
            }
            own /= scale;
        }
        ValueStore store = store();
        return store == null || store.contains(flip(own));
    }

    @Override
    public long size() {
        int from = ledger.value(cell & ~1);
        int to = -ledger.value(cell | 1);
        ValueStore store = store();
        return store == null || from == to ? (long) to - from + 1 : store.count(from, to);
    }

    /** Returns the smallest value in the domain above a value, or {@link Long#MAX_VALUE}. */
    public long next(long value) {
        if (value >= max()) {
            return Long.MAX_VALUE;
        }
        long own = stepUp(cell, Math.max(floorCell(value) + 1, ledger.value(cell)));
        return own > -ledger.value(cell ^ 1) ? Long.MAX_VALUE : scale * own + offset;
    }

    /** Returns the largest value in the domain below a value, or {@link Long#MIN_VALUE}. */
    public long previous(long value) {
        if (value <= min()) {
            return Long.MIN_VALUE;
        }
        long own = stepUp(cell ^ 1, Math.max(1 - ceilingCell(value), ledger.value(cell ^ 1)));
        return own > -ledger.value(cell) ? Long.MIN_VALUE : offset - scale * own;
    }

    /** Returns which of the 64 values that start at one are in the domain: bit k stands for {@code from + k}. */
    public long members(long from) {
        long min = min();
        long max = max();
        if (from > max || from < min - 63) {
            return 0;
        }
        long low = Math.max(from, min);
        long high = Math.min(from + 63, max);
        ValueStore store = store();
        if (scale != 1 || (store != null && (cell & 1) != 0)) {
            return membersOneByOne(from, high);
        }
        long range = -1L >>> (63 - (high - low));
        return (store == null ? range : range & store.members((int) (low - offset))) << (low - from);
    }

    private long membersOneByOne(long from, long to) {
        long bits = 0;
        for (long value = next(from - 1); value <= to; value = next(value)) {
            bits |= 1L << (value - from);
        }
        return bits;
    }

    /** The first member at or after a value, counted as one of the two cells counts. */
    private long stepUp(int side, long from) {
        ValueStore store = store();
        if (store == null) {
            return from;
        }
        return (side & 1) == 0 ? store.ceiling((int) from) : -store.floor((int) -from);
    }

    /** Returns a copy of the domain. It allocates, so it is for posting and not for propagation. */
    public IntSet domain() {
        IntSet.Builder values = new IntSet.Builder();
        ValueStore store = store();
        int last = -ledger.value(cell | 1);
        for (int from = ledger.value(cell & ~1); from <= last; from++) {
            from = store == null ? from : store.ceiling(from);
            if (from > last) {
                break;
            }
            int to = scale != 1 ? from : store == null ? last : Math.min(last, store.endOfRun(from));
            values.add(Math.min(fromBase(from), fromBase(to)), Math.max(fromBase(from), fromBase(to)));
            from = to;
        }
        return values.build();
    }

    // Atoms

    /** Returns the atom x &ge; value. */
    public long ge(long value) {
        return Atoms.clamped(cell, ceilingCell(value));
    }

    /** Returns the atom x &le; value. */
    public long le(long value) {
        return Atoms.clamped(cell ^ 1, -floorCell(value));
    }

    /** Returns the atom x &ge; {@link #min()}. */
    public long geMin() {
        return Atoms.of(cell, ledger.value(cell));
    }

    /** Returns the atom x &le; {@link #max()}. */
    public long leMax() {
        return Atoms.of(cell ^ 1, ledger.value(cell ^ 1));
    }

    /**
     * Returns the atom x = value, for clauses, decisions and views. This may make a flag, which is then kept in step for
     * ever. In reasons use {@link #describe} or {@link #whyFixed()}, which make none.
     */
    public long eq(long value) {
        if (!isOnGrid(value)) {
            return Atoms.FALSE;
        }
        long own = floorCell(value);
        if (state != null) {
            return state.equalTo(flip(own));
        }
        if (cell >> 1 == 0) {
            return own == 0 ? Atoms.TRUE : Atoms.FALSE;
        }
        if (own == twoValuedLow()) {
            return Atoms.of(cell ^ 1, (int) -own);
        }
        return own == twoValuedLow() + 1L ? Atoms.of(cell, (int) own) : Atoms.FALSE;
    }

    /** A variable with no state is on a 0/1 pair, whose odd cell holds -1 or 0. */
    private int twoValuedLow() {
        return -(cell & 1);
    }

    /** Returns the atom x &ne; value, as {@link #eq} does. In reasons use {@link #whyNot}. */
    public long ne(long value) {
        return Atoms.not(eq(value));
    }

    /** Returns a true atom that excludes a value that is not in the domain. It makes no flag. */
    public long whyNot(long value) {
        return required(excluder(value, ledger.size()), value);
    }

    /** Returns the reason that a fixed variable has its value. It makes no flag. */
    public long whyFixed() {
        long flag = state == null ? Atoms.NONE : state.trueFlag();
        return flag != Atoms.NONE ? flag : ledger.and(geMin(), leMax());
    }

    // Pruning

    /** Removes the values below one. */
    public boolean updateMin(long value) {
        return value > min() && updateMin(value, engine.defaultReason());
    }

    /** Removes the values below one, for a reason. */
    public boolean updateMin(long value, long reason) {
        return value > min() && raise(ge(value), reason);
    }

    /** Removes the values above one. */
    public boolean updateMax(long value) {
        return value < max() && updateMax(value, engine.defaultReason());
    }

    /** Removes the values above one, for a reason. */
    public boolean updateMax(long value, long reason) {
        return value < max() && raise(le(value), reason);
    }

    /** Removes the values outside a range. */
    public boolean updateBounds(long low, long high) {
        boolean raised = updateMin(low);
        return updateMax(high) || raised;
    }

    private boolean raise(long bound, long reason) {
        ledger.raise(bound, reason);
        if (state != null) {
            state.settle(Atoms.cell(bound));
        }
        return true;
    }

    /** Removes a value. */
    public boolean remove(long value) {
        return remove(value, engine.defaultReason());
    }

    /** Removes a value, for a reason. */
    public boolean remove(long value, long reason) {
        if (!contains(value)) {
            return false;
        }
        if (state == null) {
            ledger.raise(ne(value), reason);
        } else {
            state.remove(flip(floorCell(value)), reason);
        }
        return true;
    }

    /**
     * Removes the values from one to another, inclusive, for a reason. Between the bounds and below the root, learning
     * needs a flag for each value, so keep wide ranges for the root.
     */
    public boolean removeRange(long from, long to, long reason) {
        long first = from <= min() ? min() : next(from - 1);
        if (first > to || first > max() || from > to) {
            return false;
        }
        if (from <= min()) {
            return raise(Atoms.not(le(to)), ledger.and(reason, ge(from)));
        }
        if (to >= max()) {
            return raise(le(from - 1), ledger.and(reason, le(to)));
        }
        if (state != null) {
            int one = flip(ceilingCell(from));
            int other = flip(floorCell(to));
            state.removeInterior(Math.min(one, other), Math.max(one, other), reason);
        }
        return true;
    }

    /** Fixes the variable. */
    public boolean bind(long value) {
        return bind(value, engine.defaultReason());
    }

    /** Fixes the variable, for a reason. */
    public boolean bind(long value, long reason) {
        if (!contains(value)) {
            throw engine.fail(ledger.and(reason, whyNot(value)));
        }
        if (isFixed()) {
            return false;
        }
        if (state == null) {
            ledger.raise(eq(value), reason);
        } else {
            state.bind(flip(floorCell(value)), reason);
        }
        return true;
    }

    /** Removes the values outside a set, for a reason, as {@link #removeRange} does. */
    public void restrict(IntSet values, long reason) {
        if (values.isEmpty()) {
            throw engine.fail(reason);
        }
        updateMin(values.min(), reason);
        updateMax(values.max(), reason);
        for (int range = 1; range < values.rangeCount(); range++) {
            removeRange(values.high(range - 1) + 1, values.low(range) - 1, reason);
        }
    }

    // History, for reasons: each of these speaks of the moment just before the pruning that is being explained

    /** Returns what the minimum was. */
    public long min(Premises premises) {
        return scale * premises.valueOf(cell) + offset;
    }

    /** Returns what the maximum was. */
    public long max(Premises premises) {
        return offset - scale * premises.valueOf(cell ^ 1);
    }

    /** Tells whether a value was in the domain. */
    public boolean contained(long value, Premises premises) {
        return excluder(value, premises.position()) == Atoms.NONE;
    }

    /** Adds the minimum. */
    public void explainMin(Premises premises) {
        premises.add(Atoms.of(cell, premises.valueOf(cell)));
    }

    /** Adds the maximum. */
    public void explainMax(Premises premises) {
        premises.add(Atoms.of(cell ^ 1, premises.valueOf(cell ^ 1)));
    }

    /** Adds why a value was not in the domain. */
    public void explainAbsent(long value, Premises premises) {
        premises.add(required(excluder(value, premises.position()), value));
    }

    /** Adds the whole domain, bounds and holes; for a fixed variable, its value. */
    @Override
    public void describe(Premises premises) {
        if (state != null) {
            state.describe(premises);
        } else {
            explainMin(premises);
            explainMax(premises);
        }
    }

    /** Returns the v of an atom x &ge; v or x &le; v on this variable, such as an explainer's {@code needed}. */
    public long boundOf(long atom) {
        long threshold = Atoms.threshold(atom);
        return offset + scale * (Atoms.cell(atom) == cell ? threshold : -threshold);
    }

    /** Returns the v of an atom [x = v] or [x != v] that is a flag of this variable. It is slow: for display only. */
    public long valueOfFlag(long atom) {
        if (state == null) {
            throw new IllegalArgumentException("this variable has no flags");
        }
        return offset + scale * flip(state.valueOfFlag(Atoms.cell(atom)));
    }

    private long excluder(long value, int position) {
        if (!isOnGrid(value)) {
            return Atoms.TRUE;
        }
        int own = (int) floorCell(value);
        if (state != null) {
            return state.excluder(flip(own), position);
        }
        if (ledger.valueAt(cell, position) > own) {
            return Atoms.of(cell, own + 1);
        }
        return -ledger.valueAt(cell ^ 1, position) < own ? Atoms.of(cell ^ 1, 1 - own) : Atoms.NONE;
    }

    private long required(long excluder, long value) {
        if (excluder == Atoms.NONE) {
            throw new IllegalStateException("a reason says that " + value + " was gone, but it was in the domain");
        }
        return excluder;
    }

    // Events. A task is woken once however many of its events occur; a closure is a task of priority FAST.

    /** Wakes a task whenever the minimum rises. */
    public void whenChangeMin(Task task) {
        engine.whenRises(cell, task);
    }

    /** Runs a closure whenever the minimum rises. */
    public void whenChangeMin(Runnable closure) {
        whenChangeMin(engine.task(Priority.FAST, closure));
    }

    /** Wakes a task whenever the maximum falls. */
    public void whenChangeMax(Task task) {
        engine.whenRises(cell ^ 1, task);
    }

    /** Runs a closure whenever the maximum falls. */
    public void whenChangeMax(Runnable closure) {
        whenChangeMax(engine.task(Priority.FAST, closure));
    }

    /** Wakes a task whenever a bound moves. */
    public void whenChangeBounds(Task task) {
        whenChangeMin(task);
        whenChangeMax(task);
    }

    /** Runs a closure whenever a bound moves. */
    public void whenChangeBounds(Runnable closure) {
        whenChangeBounds(engine.task(Priority.FAST, closure));
    }

    /** Wakes a task whenever the variable, which is open now, becomes fixed. */
    public void whenBind(Task task) {
        engine.whenCloses(cell, task);
    }

    /** Runs a closure whenever the variable, which is open now, becomes fixed. */
    public void whenBind(Runnable closure) {
        whenBind(engine.task(Priority.FAST, closure));
    }

    @Override
    public void whenChangeDomain(Task task) {
        whenChangeBounds(task);
        whenHoleMade(task);
    }

    /** Wakes a task whenever a value between the bounds is lost. */
    public void whenHoleMade(Task task) {
        if (state != null && !isFixed()) {
            state.whenHoleMade(task);
        }
    }

    /**
     * Runs a closure once for each value that is lost from now on. This first {@linkplain Engine#catchUp catches up}, so
     * subscribe before reading the domain that the losses will be counted from.
     */
    public void whenLoseValue(LongConsumer response) {
        ValueLoss loss = new ValueLoss(this, state, response);
        engine.listen(cell, loss, cell);
        engine.listen(cell ^ 1, loss, cell ^ 1);
        if (state != null) {
            state.whenHoleValue(loss);
        }
    }

    /** Returns a trigger that runs a closure when a value is lost. Move it to another with {@code moveTo(y.ne(w))}. */
    public Trigger whenLoseValue(long value, Runnable closure) {
        return trigger(ne(value), closure);
    }

    /** Returns a trigger that runs a closure when the minimum passes its present value. */
    public Trigger triggerOnMin(Runnable closure) {
        return trigger(ge(min() + 1), closure);
    }

    /** Returns a trigger that runs a closure when the maximum passes its present value. */
    public Trigger triggerOnMax(Runnable closure) {
        return trigger(le(max() - 1), closure);
    }

    /** Returns a trigger that runs a closure when the variable becomes fixed. */
    public Trigger triggerOnBind(Runnable closure) {
        Trigger trigger = new Trigger(engine, closure);
        trigger.moveTo(engine.closing(cell));
        return trigger;
    }

    private Trigger trigger(long atom, Runnable closure) {
        Trigger trigger = new Trigger(engine, closure);
        trigger.moveTo(atom);
        return trigger;
    }

    // For searches

    @Override
    public double lowest() {
        return (double) min();
    }

    @Override
    public double highest() {
        return (double) max();
    }

    @Override
    public double regret() {
        return isFixed() ? 0 : (double) (next(min()) - min());
    }

    @Override
    public void forEachCell(IntConsumer action) {
        action.accept(cell);
        if (state != null) {
            state.forEachFlag(action);
        }
    }

    @Override
    public String toString() {
        return isFixed() ? Long.toString(min()) : size() <= 64 ? domain().toString() : min() + ".." + max();
    }
}
