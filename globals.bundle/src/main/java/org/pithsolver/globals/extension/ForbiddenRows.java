package org.pithsolver.globals.extension;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.ValueIndex;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * If an atom holds, some variables form no row of a table. A value goes when its live rows are as many as the ways to
 * choose the other variables. Domain consistent, in O(r d t / 64) (Verhaeghe, Lecoutre and Schaus 2017).
 */
final class ForbiddenRows extends Propagator {
    // A payload from 0 on is a column: condition, and other domains that make a row with v in every way, imply x != v.
    private static final int NO_COLUMN = -1; // domains that make a row in every way imply not condition

    private final IntVar[] x;
    private final Rows rows;
    private final long condition;
    private final LiveRows live;
    private final long[] sizes;

    ForbiddenRows(Engine engine, IntVar[] x, Rows rows, Supports supports, long condition) {
        super(engine, Priority.NORMAL);
        this.x = x;
        this.rows = rows;
        this.condition = condition;
        this.live = new LiveRows(engine, rows, supports);
        this.sizes = new long[x.length];
    }

    @Override
    public void post() {
        engine.whenTrue(condition, this);
        for (IntVar variable : x) {
            variable.whenChangeDomain(this);
        }
    }

    @Override
    protected void propagate() {
        Ledger ledger = engine.ledger();
        if (ledger.isFalse(condition)) {
            return;
        }
        for (int column = 0; column < x.length; column++) {
            live.update(column, x[column]);
            sizes[column] = x[column].size();
        }
        long count = live.count();
        if (count == 0) {
            retire();
        } else if (count == choices(NO_COLUMN, count)) {
            ledger.raise(Atoms.not(condition), lazily(NO_COLUMN));
        } else if (ledger.isTrue(condition)) {
            for (int column = 0; column < x.length; column++) {
                long choices = choices(column, count);
                if (choices <= count) {
                    filter(column, choices);
                }
            }
        }
    }

    /** Returns the product of the sizes of all columns but one, or some number above a limit. */
    private long choices(int skipped, long limit) {
        long product = 1;
        for (int column = 0; column < x.length && product <= limit; column++) {
            product *= column == skipped ? 1 : sizes[column];
        }
        return product;
    }

    private void filter(int column, long choices) {
        ValueIndex index = rows.index(column);
        for (int word = 0; word < index.words(); word++) {
            for (long rest = live.known(column, word); rest != 0; rest &= rest - 1) {
                int k = Bits.lowest(word, rest);
                if (live.count(rows.firstSlot(column) + k) == choices) {
                    x[column].remove(index.value(k), lazily(column));
                }
            }
        }
    }

    @Override
    protected void explain(long needed, int pruned, Premises premises) {
        if (pruned != NO_COLUMN) {
            premises.add(condition);
        }
        for (int column = 0; column < x.length; column++) {
            if (column != pruned) {
                x[column].describe(premises);
            }
        }
    }
}
