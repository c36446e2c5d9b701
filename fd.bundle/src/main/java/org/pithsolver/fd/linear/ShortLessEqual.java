package org.pithsolver.fd.linear;

import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Priority;

/** A {@link LessEqual} of a few terms, which adds them up in each run. Cost: O(n). */
final class ShortLessEqual extends LessEqual {
    ShortLessEqual(Engine engine, long guard, LinearSum sum) {
        super(engine, Priority.FAST, guard, sum);
    }

    @Override
    public void post() {
        for (int cell : cells) {
            engine.whenRises(cell, this);
        }
        engine.whenTrue(guard, this);
    }

    @Override
    protected void propagate() {
        if (ledger.isFalse(guard)) {
            return;
        }
        if (ledger.level() == 0) {
            noteRoot();
        }
        long slack = slack();
        if (slack < 0) {
            refute();
        } else if (ledger.isTrue(guard)) {
            for (int term = 0; term < cells.length; term++) {
                if (range(term) > slack) {
                    cap(term, slack);
                }
            }
        }
    }
}
