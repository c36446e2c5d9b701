package org.pithsolver.globals.extension;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Bits;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.kernel.Premises;

/**
 * Explains why rows of a table were dead, by a lost value of each. A value that is in the reason already is free;
 * otherwise the one that was lost first is taken, which keeps clauses short and their levels shallow.
 */
final class RowKillers {
    private static final int UNKNOWN = 0;
    private static final int PRESENT = Integer.MAX_VALUE;
    private static final int CHOSEN = -1;

    /** A fixed variable with more lost values than this in a reason is named by its value instead. */
    private static final int MOST_NAMED = 2;

    private final IntVar[] x;
    private final Rows rows;
    private final Supports supports;

    /** For each slot, one of the marks above, or a positive number that grows with the time of its loss. */
    private final int[] lostAt;

    RowKillers(IntVar[] x, Rows rows, Supports supports) {
        this.x = x;
        this.rows = rows;
        this.supports = supports;
        this.lostAt = new int[rows.slotCount()];
    }

    void explainAll(Premises premises) {
        Arrays.fill(lostAt, UNKNOWN);
        for (int row = 0; row < rows.count(); row++) {
            kill(row, -1, premises);
        }
        addChosen(premises);
    }

    void explainSlot(int slot, Premises premises) {
        Arrays.fill(lostAt, UNKNOWN);
        long[] bits = supports.bits(slot);
        for (int kept = 0; kept < bits.length; kept++) {
            for (long rest = bits[kept]; rest != 0; rest &= rest - 1) {
                kill(Bits.lowest(supports.place(slot, kept), rest), slot, premises);
            }
        }
        addChosen(premises);
    }

    private void kill(int row, int spared, Premises premises) {
        int best = -1;
        int bestTime = PRESENT;
        for (int column = 0; column < x.length && bestTime != CHOSEN; column++) {
            int slot = rows.slot(row, column);
            if (lostAt[slot] == UNKNOWN) {
                lostAt[slot] = slot == spared ? PRESENT : timeOfLoss(column, slot, premises);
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

    private void addChosen(Premises premises) {
        for (int column = 0; column < x.length; column++) {
            int before = premises.size();
            for (int slot = rows.firstSlot(column); slot < rows.firstSlot(column + 1); slot++) {
                if (lostAt[slot] == CHOSEN) {
                    Domains.explainAbsent(x[column], rows.value(column, slot), premises);
                }
            }
            if (premises.size() - before > MOST_NAMED && x[column].min(premises) == x[column].max(premises)) {
                premises.truncate(before);
                x[column].describe(premises);
            }
        }
    }
}
