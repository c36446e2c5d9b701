package org.pithsolver.globals.extension;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * If an atom holds, some variables form a row of a table. Domain consistent, in O(r d t / 64) for r columns, d values
 * and t live rows: compact-table (Demeulenaere, Hartert, Lecoutre, Perez, Perron, Régin and Schaus 2016).
 */
final class CompactTable extends Propagator {
    /** The payload of a refutation: a lost value in every row implies not condition. */
    private static final int ALL_DEAD = Integer.MIN_VALUE;

    private static final int NO_COLUMN = -1;
    private static final int SEVERAL_COLUMNS = -2;

    /** While reasons are kept, values that no row has are removed between the bounds only if they are this few. */
    private static final int MOST_UNLISTED = 1024;

    private final IntVar[] x;
    private final Rows rows;
    private final long condition;
    private final LiveRows live;
    private final RowKillers killers;
    private final IntSet[] listed;

    /** Is 1 once a run has filtered every column. */
    private final ReversibleLongs filtered;

    CompactTable(Engine engine, IntVar[] x, Rows rows, Supports supports, long condition) {
        super(engine, Priority.NORMAL);
        this.x = x;
        this.rows = rows;
        this.condition = condition;
        this.live = new LiveRows(engine, rows, supports);
        this.killers = new RowKillers(x, rows, supports);
        this.listed = new IntSet[x.length];
        this.filtered = engine.reversible(1, 0);
    }

    @Override
    public void post() {
        engine.whenTrue(condition, this);
        for (int column = 0; column < x.length; column++) {
            listed[column] = rows.values(column);
            x[column].whenChangeDomain(this);
        }
    }

    @Override
    protected void propagate() {
        Ledger ledger = engine.ledger();
        if (ledger.isFalse(condition)) {
            return;
        }
        int changed = NO_COLUMN;
        for (int column = 0; column < x.length; column++) {
            if (live.update(column, x[column])) {
                changed = changed == NO_COLUMN ? column : SEVERAL_COLUMNS;
                if (live.isEmpty()) {
                    ledger.raise(Atoms.not(condition), lazily(ALL_DEAD));
                    return;
                }
            }
        }
        if (!ledger.isTrue(condition)) {
            return;
        }
        if (filtered.get(0) == 0) {
            filtered.set(0, 1);
            changed = SEVERAL_COLUMNS;
            for (int column = 0; column < x.length; column++) {
                keepListed(column);
            }
        }
        for (int column = 0; column < x.length && changed != NO_COLUMN; column++) {
            if (column != changed && !x[column].isFixed()) {
                filter(column);
            }
        }
    }

    private void keepListed(int column) {
        IntSet values = listed[column];
        x[column].updateMin(values.min(), condition);
        x[column].updateMax(values.max(), condition);
        if (!engine.ledger().isRecording() || x[column].size() <= values.size() + MOST_UNLISTED) {
            x[column].restrict(values, condition);
        }
    }

    /** The bounds of a wide column jump first, so that the many values beyond them need no removal and no flag. */
    private void filter(int column) {
        ValueIndex index = rows.index(column);
        int first = rows.firstSlot(column);
        int words = index.words();
        if (words > 1) {
            x[column].updateMin(index.value(live.leastSupported(column)), lazily(~(2 * column)));
            x[column].updateMax(index.value(live.greatestSupported(column)), lazily(~(2 * column + 1)));
        }
        for (int word = 0; word < words; word++) {
            long dead = 0;
            for (long rest = live.known(column, word); rest != 0; rest &= rest - 1) {
                int k = Bits.lowest(word, rest);
                if (!live.supports(first + k)) {
                    dead |= Long.lowestOneBit(rest);
                    x[column].remove(index.value(k), lazily(first + k));
                }
            }
            live.forget(column, word, dead);
        }
    }

    /**
     * A payload from 0 on is the slot of a value v: condition and a lost value in every row with v imply x &ne; v.
     * For ~(2 column): condition, x &ge; a and a lost value in every row with a &le; x &lt; b imply x &ge; b.
     * For ~(2 column + 1): condition, x &le; b and a lost value in every row with a &lt; x &le; b imply x &le; a.
     */
    @Override
    protected void explain(long needed, int payload, Premises premises) {
        if (payload == ALL_DEAD) {
            killers.explain(0, rows.firstSlot(1), premises);
            return;
        }
        premises.add(condition);
        if (payload >= 0) {
            killers.explain(payload, payload + 1, premises);
            return;
        }
        int column = ~payload >> 1;
        IntVar pruned = x[column];
        if ((~payload & 1) == 0) {
            pruned.explainMin(premises);
            killers.explain(
                    rows.slotFrom(column, pruned.min(premises)),
                    rows.slotFrom(column, pruned.boundOf(needed)),
                    premises);
        } else {
            pruned.explainMax(premises);
            killers.explain(
                    rows.slotFrom(column, pruned.boundOf(needed) + 1),
                    rows.slotFrom(column, pruned.max(premises) + 1),
                    premises);
        }
    }
}
