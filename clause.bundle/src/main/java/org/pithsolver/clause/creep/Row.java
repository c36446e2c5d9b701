package org.pithsolver.clause.creep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;

/**
 * The inequality "sum of weight * cell &le; limit", where a cell stands for the value at which it closes, so that the two
 * cells of a pair cancel. Weights are positive and have no common divisor. They multiply round a cycle, so they are big
 * integers.
 */
final class Row {
    private static final int NO_TERM = -1;

    /** In rising order, and at most one of each pair. */
    private final int[] cells;

    private final BigInteger[] weights;
    private final BigInteger limit;

    Row(int[] cells, BigInteger[] weights, BigInteger limit) {
        this.cells = cells;
        this.weights = weights;
        this.limit = limit;
    }

    int size() {
        return cells.length;
    }

    int cell(int term) {
        return cells[term];
    }

    boolean has(int cell) {
        return termOf(cell) >= 0;
    }

    private int termOf(int cell) {
        return Arrays.binarySearch(cells, cell);
    }

    /** Returns the weight of a cell that it has. */
    BigInteger weightOf(int cell) {
        return weights[termOf(cell)];
    }

    /** Returns a key that is equal for rows that differ in their limits alone. */
    List<Object> leftSide() {
        List<Object> key = new ArrayList<>(Arrays.asList(weights));
        for (int cell : cells) {
            key.add(cell);
        }
        return key;
    }

    /** Tells whether this allows more than a row with the same left side. */
    boolean isWeakerThan(Row other) {
        return limit.compareTo(other.limit) > 0;
    }

    /** Returns how far the sum of the cells' present values is below the limit. */
    BigInteger slack(Ledger ledger) {
        BigInteger slack = limit;
        for (int term = 0; term < cells.length; term++) {
            slack = slack.subtract(times(term, ledger.value(cells[term])));
        }
        return slack;
    }

    private BigInteger times(int term, long value) {
        return weights[term].multiply(BigInteger.valueOf(value));
    }

    /** Returns the least value that this leaves a cell whose opposite it has. The slack must not be negative. */
    long floorOf(int cell, BigInteger slack, Ledger ledger) {
        BigInteger room = slack.divide(weightOf(cell ^ 1));
        return room.bitLength() > Integer.SIZE ? Long.MIN_VALUE : -(ledger.value(cell ^ 1) + room.longValue());
    }

    /** Adds why this cannot hold now. */
    void explainRefuted(Ledger ledger, LongList atoms) {
        explain(slack(ledger), NO_TERM, ledger, atoms);
    }

    /** Adds why this makes a cell reach a value, which is at most its {@link #floorOf}. */
    void explainFloor(int cell, long floor, Ledger ledger, LongList atoms) {
        int term = termOf(cell ^ 1);
        explain(slack(ledger).subtract(times(term, 1 - floor - ledger.value(cell ^ 1))), term, ledger, atoms);
    }

    /** Adds the value of each other cell, lowered towards the root's for as long as the slack stays negative. */
    private void explain(BigInteger slack, int except, Ledger ledger, LongList atoms) {
        BigInteger spare = slack.negate().subtract(BigInteger.ONE);
        for (int term = 0; term < cells.length; term++) {
            int value = ledger.value(cells[term]);
            long risen = (long) value - ledger.valueAt(cells[term], 0);
            if (term != except && risen > 0) {
                long lowered = spare.divide(weights[term])
                        .min(BigInteger.valueOf(risen))
                        .longValue();
                spare = spare.subtract(times(term, lowered));
                atoms.add(Atoms.of(cells[term], (int) (value - lowered)));
            }
        }
    }

    /** Adds a multiple of this to a sum. */
    void addTo(Sum sum, BigInteger factor) {
        for (int term = 0; term < cells.length; term++) {
            sum.add(weights[term].multiply(factor), cells[term]);
        }
        sum.allow(limit.multiply(factor));
    }

    /** Returns what follows if each pair with no cell in a set counts as its present bound, and adds those bounds. */
    Row on(BitSet kept, Ledger ledger, LongList atoms) {
        Sum sum = new Sum();
        sum.allow(limit);
        for (int term = 0; term < cells.length; term++) {
            int cell = cells[term];
            if (kept.get(cell) || kept.get(cell ^ 1)) {
                sum.add(weights[term], cell);
            } else {
                sum.allow(times(term, ledger.value(cell)).negate());
                atoms.add(Atoms.of(cell, ledger.value(cell)));
            }
        }
        return sum.toRow();
    }
}
