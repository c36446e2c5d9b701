package org.pithsolver.fd.linear;

import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * A few cells add up to a total. Bounds consistent. Cost: O(n). One run does the work of two {@link ShortLessEqual}s,
 * and most runs end after a single pass. It gives no reasons of its own, so it suits a search that does not learn.
 */
final class UnitSum extends Propagator implements Relaxable {
    private final Ledger ledger;
    private final int[] cells;
    private final long total;

    /** Takes "sum = 0", with coefficients that are all 1. */
    UnitSum(Engine engine, LinearSum sum) {
        super(engine, Priority.FAST);
        this.ledger = engine.ledger();
        this.cells = new int[sum.size()];
        this.total = -sum.constant();
        for (int i = 0; i < cells.length; i++) {
            cells[i] = sum.term(i).cell();
        }
    }

    @Override
    public void post() {
        for (int cell : cells) {
            engine.whenRises(cell, this);
            engine.whenRises(cell ^ 1, this);
        }
    }

    @Override
    protected void propagate() {
        long roomAbove = total;
        long roomBelow = -total;
        long widest = 0;
        for (int cell : cells) {
            long min = ledger.value(cell);
            long max = -ledger.value(cell ^ 1);
            roomAbove -= min;
            roomBelow += max;
            widest = Math.max(widest, max - min);
        }
        if (widest > Math.min(roomAbove, roomBelow)) {
            narrow(roomAbove, roomBelow);
        }
    }

    private void narrow(long roomAbove, long roomBelow) {
        long reason = engine.defaultReason();
        for (int cell : cells) {
            long min = ledger.value(cell);
            long max = -ledger.value(cell ^ 1);
            if (max - min > roomAbove) {
                ledger.raise(Atoms.clamped(cell ^ 1, -(min + roomAbove)), reason);
            }
            if (max - min > roomBelow) {
                ledger.raise(Atoms.clamped(cell, max - roomBelow), reason);
            }
        }
    }

    @Override
    public void relax(Relaxation rules) {
        for (int sign = -1; sign <= 1; sign += 2) {
            for (int cell : cells) {
                rules.plus(sign, cell);
            }
            rules.atMost(sign * total).end();
        }
    }
}
