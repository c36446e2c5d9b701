package org.pithsolver.globals.extension;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Premises;

/**
 * Explains why rows of a table were dead, by a lost value of each. A value that is in the reason already is free;
 * otherwise the one that was lost first is taken, which keeps clauses short and their levels shallow.
 */
final class RowKillers {
    private static final int UNKNOWN = 0;
    private static final int PRESENT = Integer.MAX_VALUE;
    private static final int CHOSEN = -1;

    private final IntVar[] x;
    private final Rows rows;
    private final Supports supports;

    /** For each slot, one of the marks above, or a positive number that grows with the time of its loss. */
    private final int[] lostAt;

    /** For each column, the slots that the present explanation has looked at. */
    private final IntList[] marked;

    RowKillers(IntVar[] x, Rows rows, Supports supports) {
        this.x = x;
        this.rows = rows;
        this.supports = supports;
        this.lostAt = new int[rows.slotCount()];
        this.marked = new IntList[x.length];
        for (int column = 0; column < x.length; column++) {
            marked[column] = new IntList();
        }
    }

    /** Explains the death of the rows of some consecutive slots. Those of a whole column are all the rows. */
    void explain(int fromSlot, int toSlot, Premises premises) {
        for (int slot = fromSlot; slot < toSlot; slot++) {
            long[] bits = supports.bits(slot);
            for (int kept = 0; kept < bits.length; kept++) {
                for (long rest = bits[kept]; rest != 0; rest &= rest - 1) {
                    kill(Bits.lowest(supports.place(slot, kept), rest), premises);
                }
            }
        }
        for (int column = 0; column < x.length; column++) {
            addChosen(column, premises);
        }
    }

    private void kill(int row, Premises premises) {
        int best = -1;
        int bestTime = PRESENT;
        for (int column = 0; column < x.length && bestTime != CHOSEN; column++) {
            int slot = rows.slot(row, column);
            if (lostAt[slot] == UNKNOWN) {
                lostAt[slot] = timeOfLoss(column, slot, premises);
                marked[column].add(slot);
            }
            if (lostAt[slot] < bestTime) {
                best = slot;
                bestTime = lostAt[slot];
            }
        }
        lostAt[best] = CHOSEN;
    }

    private int timeOfLoss(int column, int slot, Premises premises) {
        long value = rows.value(column, slot);
        if (x[column].contained(value, premises)) {
            return PRESENT;
        }
        return x[column].engine().ledger().entryOf(Domains.excluder(x[column], value, premises)) + 2;
    }

    private void addChosen(int column, Premises premises) {
        int before = premises.size();
        while (marked[column].size() > 0) {
            int slot = marked[column].pop();
            if (lostAt[slot] == CHOSEN) {
                Domains.explainAbsent(x[column], rows.value(column, slot), premises);
            }
            lostAt[slot] = UNKNOWN;
        }
        if (premises.size() - before > Domains.MOST_NAMED && x[column].min(premises) == x[column].max(premises)) {
            premises.truncate(before);
            x[column].describe(premises);
        }
    }
}
