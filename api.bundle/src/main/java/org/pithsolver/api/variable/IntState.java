package org.pithsolver.api.variable;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.ClosureEvent;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Explainer;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.Undoable;
import org.pithsolver.kernel.ValueEvent;
import org.pithsolver.kernel.ValueTask;

/**
 * What an integer variable and its views share beyond their pair of cells: holes, [x = v] flags and the events of
 * holes. It owns the pair, and keeps all three in step with the bounds. Values here are those of the even cell.
 *
 * <p>Two invariants carry the explanations. While reasons are kept, every hole that is not one at the root has a flag,
 * which is false. And a value that falls outside the bounds is never taken from the store, so that each loss is
 * reported once, as a hole or within a jump.
 */
final class IntState implements CellListener, Explainer, Undoable {
    /** On ranges up to this wide, a removal at a bound goes through a flag too, which gives more general clauses. */
    private static final int FLAGGED_SPAN = 2048;

    private final Engine engine;
    private final Ledger ledger;
    private final int cell;
    private final int low;
    private final int high;
    private final ValueStore.Factory stores;

    private @Nullable ValueStore store;
    private @Nullable FlagTable flags;
    private @Nullable ClosureEvent holeMade;
    private @Nullable ValueEvent holeValue;
    private int explainer = -1;

    IntState(Engine engine, int cell, IntSet values, ValueStore.Factory stores) {
        this.engine = engine;
        this.ledger = engine.ledger();
        this.cell = cell;
        this.low = (int) values.min();
        this.high = (int) values.max();
        this.stores = stores;
        if (values.rangeCount() > 1) {
            createStore(values);
        }
    }

    private ValueStore createStore(IntSet values) {
        store = stores.create(engine, values);
        engine.own(cell, this);
        return store;
    }

    @Nullable
    ValueStore store() {
        return store;
    }

    private int min() {
        return ledger.value(cell);
    }

    private int max() {
        return -ledger.value(cell ^ 1);
    }

    private long atLeast(int value) {
        return Atoms.of(cell, value);
    }

    private long atMost(int value) {
        return Atoms.of(cell ^ 1, -value);
    }

    private static long set(int flag) {
        return Atoms.of(flag, 1);
    }

    private static long cleared(int flag) {
        return Atoms.of(flag ^ 1, 0);
    }

    private int flagOf(int value) {
        return flags == null || value < low || value > high ? 0 : flags.cellOf(value);
    }

    private boolean isHole(int value) {
        return store != null && !store.contains(value);
    }

    // Flags

    long equalTo(int value) {
        int flag = flagOf(value);
        if (flag != 0) {
            return set(flag);
        }
        boolean rootIsKnown = ledger.isLearning() || ledger.level() == 0;
        int rootMin = rootIsKnown ? ledger.valueAt(cell, 0) : low;
        int rootMax = rootIsKnown ? -ledger.valueAt(cell ^ 1, 0) : high;
        if (value < rootMin || value > rootMax || (rootIsKnown && isHole(value))) {
            return Atoms.FALSE;
        }
        if (value == rootMin) {
            return atMost(value);
        }
        return value == rootMax ? atLeast(value) : set(newFlag(value));
    }

    /** Returns the flag of the value that the variable is fixed to, if it has one that is set; otherwise NONE. */
    long trueFlag() {
        int flag = flagOf(min());
        return flag != 0 && ledger.isTrue(set(flag)) ? set(flag) : Atoms.NONE;
    }

    void forEachFlag(IntConsumer action) {
        for (int slot = 0; flags != null && slot < flags.size(); slot++) {
            if (flags.cellAt(slot) != 0) {
                action.accept(flags.cellAt(slot));
            }
        }
    }

    int valueOfFlag(int flag) {
        for (int slot = 0; flags != null && slot < flags.size(); slot++) {
            if (flags.cellAt(slot) != 0 && flags.cellAt(slot) >> 1 == flag >> 1) {
                return flags.valueAt(slot);
            }
        }
        throw new IllegalArgumentException("cell " + flag + " is no flag of this variable");
    }

    private int newFlag(int value) {
        if (flags == null) {
            flags = new FlagTable(low, high);
            engine.own(cell, this);
        }
        int flag = engine.newPair(0, 1);
        flags.put(value, flag);
        engine.own(flag, new Flag(value));
        undo(value);
        return flag;
    }

    /** Sets a flag that was made after its truth was settled, and again after each backtrack that leaves it settled. */
    @Override
    public void undo(long payload) {
        int value = (int) payload;
        int flag = flagOf(value);
        if (value < min()) {
            ledger.raise(cleared(flag), atLeast(value + 1));
        } else if (value > max()) {
            ledger.raise(cleared(flag), atMost(value - 1));
        } else if (isHole(value)) {
            ledger.raise(cleared(flag), Reasons.GIVEN); // only with learning off
        } else if (min() == max()) {
            ledger.raise(set(flag), ledger.and(atLeast(value), atMost(value)));
        } else {
            return;
        }
        engine.afterBacktrack(this, value);
    }

    /** Owns the pair of one [x = v]. */
    private final class Flag implements CellListener {
        private final int value;

        Flag(int value) {
            this.value = value;
        }

        @Override
        public void rose(int flag, int before, int after) {
            if ((flag & 1) == 0) {
                close(value, set(flag));
            } else {
                exclude(value, cleared(flag ^ 1));
            }
        }
    }

    @Override
    public void rose(int risen, int before, int after) {
        settle(risen);
        FlagTable table = flags;
        if (table == null) {
            return;
        }
        boolean lower = risen == cell;
        int last = lower ? after - 1 : -before;
        for (int slot = table.slotOf(lower ? before : 1 - after); slot < table.size(); slot++) {
            int value = table.valueAt(slot);
            if (value > last) {
                break;
            }
            int flag = table.cellAt(slot);
            if (flag != 0) {
                ledger.raise(cleared(flag), lower ? atLeast(value + 1) : atMost(value - 1));
            }
        }
        if (ledger.isClosed(cell)) {
            int flag = table.cellOf(min());
            if (flag != 0 && !ledger.isTrue(set(flag))) {
                ledger.raise(set(flag), ledger.and(atLeast(min()), atMost(min())));
            }
        }
    }

    // Pruning

    /** Moves a bound that rests on a hole to the next member. */
    void settle(int bound) {
        if (store == null) {
            return;
        }
        int from = ledger.value(bound);
        int to = bound == cell ? store.ceiling(from) : -store.floor(-from);
        if (to != from) {
            ledger.raise(Atoms.of(bound, to), flags == null ? Atoms.of(bound, from) : skippedFrom(from));
        }
    }

    private long skippedFrom(int from) {
        if (explainer < 0) {
            explainer = ledger.register(this);
        }
        return Reasons.lazy(explainer, from);
    }

    /** A bound passed holes because it had reached the first of them and each is excluded. */
    @Override
    public void explain(long needed, int from, Premises premises) {
        int to = Atoms.threshold(needed);
        premises.add(Atoms.of(Atoms.cell(needed), from));
        if (Atoms.cell(needed) == cell) {
            addHoles(from, to - 1, premises);
        } else {
            addHoles(1 - to, -from, premises);
        }
    }

    /** Removes a value that is in the domain. */
    void remove(int value, long reason) {
        boolean interior = value > min() && value < max();
        if (!usesFlag(value, interior)) {
            exclude(value, reason);
            return;
        }
        long different = Atoms.not(equalTo(value));
        ledger.raise(different, reason);
        if (Atoms.cell(different) >> 1 == cell >> 1) {
            settle(Atoms.cell(different));
        } else {
            exclude(value, different);
        }
    }

    /** Fixes the variable, which is open, to a value that is in the domain. */
    void bind(int value, long reason) {
        if (usesFlag(value, value > min() && value < max())) {
            long equal = equalTo(value);
            ledger.raise(equal, reason);
            close(value, equal);
        } else {
            close(value, reason);
        }
    }

    private boolean usesFlag(int value, boolean interior) {
        return flagOf(value) != 0
                || (ledger.isRecording() && (interior || (min() < max() && (long) high - low < FLAGGED_SPAN)));
    }

    private void close(int value, long reason) {
        ledger.raise(atLeast(value), reason);
        ledger.raise(atMost(value), reason);
    }

    private void exclude(int value, long reason) {
        int min = min();
        int max = max();
        if (value == min) {
            ledger.raise(atLeast(value + 1), ledger.and(reason, atLeast(value)));
            settle(cell);
        } else if (value == max) {
            ledger.raise(atMost(value - 1), ledger.and(reason, atMost(value)));
            settle(cell ^ 1);
        } else if (value > min && value < max && !isHole(value)) {
            punch(value, value);
        }
    }

    /** Removes a range that lies strictly between the bounds. */
    void removeInterior(int from, int to, long reason) {
        boolean singly = ledger.isRecording() || holeValue != null;
        if (singly) {
            for (int value = ceiling(from); value <= to; value = ceiling(value + 1)) {
                remove(value, reason);
            }
            return;
        }
        punch(from, to);
        if (flags != null) {
            for (int slot = flags.slotOf(from); slot < flags.size() && flags.valueAt(slot) <= to; slot++) {
                if (flags.cellAt(slot) != 0) {
                    ledger.raise(cleared(flags.cellAt(slot)), reason);
                }
            }
        }
    }

    private int ceiling(int value) {
        return store == null ? value : store.ceiling(value);
    }

    private void punch(int from, int to) {
        (store != null ? store : createStore(IntSet.range(low, high))).remove(from, to);
        if (holeMade != null) {
            holeMade.schedule();
        }
        if (holeValue != null) {
            holeValue.schedule(ValueLoss.hole(from));
        }
    }

    // Events

    void whenHoleMade(Task task) {
        if (holeMade == null) {
            holeMade = new ClosureEvent(engine);
        }
        holeMade.add(task);
    }

    void whenHoleValue(ValueTask task) {
        if (holeValue == null) {
            holeValue = new ValueEvent(engine);
        }
        holeValue.add(task);
    }

    // History

    /** Returns an atom that held before a position and excludes a value, or NONE if the value was still possible. */
    long excluder(int value, int position) {
        int flag = flagOf(value);
        if (flag != 0 && ledger.valueAt(flag ^ 1, position) == 0) {
            return cleared(flag);
        }
        if (flag == 0 && (value < low || value > high || isHole(value))) {
            return Atoms.TRUE;
        }
        if (ledger.valueAt(cell, position) > value) {
            return atLeast(value + 1);
        }
        return -ledger.valueAt(cell ^ 1, position) < value ? atMost(value - 1) : Atoms.NONE;
    }

    void describe(Premises premises) {
        int min = premises.valueOf(cell);
        int max = -premises.valueOf(cell ^ 1);
        int flag = min == max ? flagOf(min) : 0;
        if (flag != 0 && premises.held(set(flag))) {
            premises.add(set(flag));
        } else {
            premises.add(atLeast(min)).add(atMost(max));
            addHoles(min, max, premises);
        }
    }

    private void addHoles(int from, int to, Premises premises) {
        FlagTable table = flags;
        if (table == null) {
            return;
        }
        for (int slot = table.slotOf(from); slot < table.size() && table.valueAt(slot) <= to; slot++) {
            int flag = table.cellAt(slot);
            if (flag != 0 && premises.valueOf(flag ^ 1) == 0) {
                premises.add(cleared(flag));
            }
        }
    }
}
