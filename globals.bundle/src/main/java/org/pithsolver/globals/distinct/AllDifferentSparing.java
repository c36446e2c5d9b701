package org.pithsolver.globals.distinct;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.TakenValues;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;
import org.pithsolver.kernel.Undoable;

/**
 * No two of very many variables share a value, the excepted ones aside. Taking each value from every other variable
 * would fill the trail with n²/2 entries. So this detects every clash, but prunes only where the search is likely to
 * look next: it keeps the bounds of the first and last open variables, and of any that has just changed, off the taken
 * values. That is weaker than value consistency. A jump costs O(1) for each value that it passes, and is one entry.
 */
final class AllDifferentSparing extends Propagator implements Undoable {
    private static final int WINDOW = 2;
    private static final int FIRST_OPEN = 0;
    private static final int LAST_OPEN = 1;

    private final IntVar[] x;
    private final IntSet excepted;
    private final TakenValues taken;
    private final ReversibleLongs ends;

    AllDifferentSparing(Engine engine, IntVar[] x, IntSet excepted) {
        super(engine, Priority.NORMAL);
        this.x = x;
        this.excepted = excepted;
        this.taken = new TakenValues(engine, x.length);
        this.ends = engine.reversible(2, 0);
        ends.initialize(LAST_OPEN, x.length - 1L);
    }

    @Override
    public void post() {
        for (int i = 0; i < x.length; i++) {
            Task change = new Change(i);
            x[i].whenChangeBounds(change);
            change.schedule();
        }
    }

    @Override
    protected void propagate() {
        tidyWindow(FIRST_OPEN, 1);
        tidyWindow(LAST_OPEN, -1);
    }

    private void tidyWindow(int end, int step) {
        int i = ends.getInt(end);
        while (i >= 0 && i < x.length && x[i].isFixed()) {
            i += step;
        }
        ends.set(end, i);
        for (int left = WINDOW; left > 0 && i >= 0 && i < x.length; left--, i += step) {
            skipTaken(i);
        }
    }

    private void skipTaken(int i) {
        if (x[i].isFixed()) {
            return;
        }
        long min = firstFree(x[i].min(), 1);
        if (min > x[i].min()) {
            x[i].updateMin(min, lazily(engine.ledger().stash(i, min)));
        }
        long max = x[i].isFixed() ? x[i].max() : firstFree(x[i].max(), -1);
        if (max < x[i].max()) {
            x[i].updateMax(max, lazily(engine.ledger().stash(~i, max)));
        }
    }

    private long firstFree(long from, int step) {
        long value = from;
        while (taken.holderOf(value) >= 0) {
            value += step;
        }
        return value;
    }

    /**
     * The stash has i: x[i] &ge; a, and another variable fixed to each value from a to b, imply x[i] &gt; b.
     * Or it has ~i: x[i] &le; b and the same imply x[i] &lt; a. A value that had a holder then still has it.
     */
    @Override
    protected void explain(long needed, int payload, Premises premises) {
        int code = (int) engine.ledger().stashed(payload, 0);
        long free = engine.ledger().stashed(payload, 1);
        IntVar pruned = x[code < 0 ? ~code : code];
        long from;
        long to;
        if (code >= 0) {
            pruned.explainMin(premises);
            from = pruned.min(premises);
            to = Math.min(free, pruned.boundOf(needed)) - 1;
        } else {
            pruned.explainMax(premises);
            from = Math.max(free, pruned.boundOf(needed)) + 1;
            to = pruned.max(premises);
        }
        for (long value = from; value <= to; value++) {
            x[taken.holderOf(value)].describe(premises);
        }
    }

    /**
     * Returns an atom of the level above. In the reason of a clash, it keeps the search from jumping all the way back to
     * the holder, and losing thousands of sound decisions, for a pruning that was only put off.
     */
    private long anchor() {
        Ledger ledger = engine.ledger();
        int entry = ledger.level() > 1 && ledger.isRecording() ? ledger.levelStart(ledger.level()) - 1 : -1;
        return entry < 0 ? Atoms.TRUE : Atoms.of(ledger.cellAt(entry), ledger.after(entry));
    }

    /** After a clash, takes the whole run of taken values from the variable, if that needs no flag for each. */
    @Override
    public void undo(long clash) {
        IntVar tried = x[(int) (clash >> 32)];
        long value = x[(int) clash].min();
        if (!engine.ledger().isRecording() && !tried.isFixed() && taken.holderOf(value) >= 0) {
            tried.removeRange(firstFree(value, -1) + 1, firstFree(value, 1) - 1, Reasons.GIVEN);
        }
    }

    private final class Change extends Task {
        private final int i;

        Change(int i) {
            super(AllDifferentSparing.this.engine, Priority.FAST);
            this.i = i;
        }

        @Override
        protected void propagate() {
            skipTaken(i);
            if (!x[i].isFixed()) {
                return;
            }
            long value = x[i].min();
            int holder = taken.holderOf(value);
            if (holder >= 0 && holder != i) {
                engine.afterBacktrack(AllDifferentSparing.this, (long) i << 32 | holder);
                throw engine.fail(engine.ledger().and(x[i].whyFixed(), x[holder].whyFixed(), anchor()));
            }
            if (holder < 0 && !excepted.contains(value)) {
                taken.take(value, i);
            }
            AllDifferentSparing.this.schedule();
        }
    }
}
