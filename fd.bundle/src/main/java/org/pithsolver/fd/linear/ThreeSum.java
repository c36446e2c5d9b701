package org.pithsolver.fd.linear;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * x + y + z = total, for three cells. Bounds consistent. Cost: O(1). It does the work of two {@link ShortLessEqual}s in
 * one run, but its reasons are not weakened.
 */
final class ThreeSum extends Propagator {
    private final Ledger ledger;
    private final int x;
    private final int y;
    private final int z;
    private final long total;

    /** Takes "sum = 0", with three terms whose coefficients are 1. */
    ThreeSum(Engine engine, LinearSum sum) {
        super(engine, Priority.FAST);
        this.ledger = engine.ledger();
        this.x = sum.term(0).cell();
        this.y = sum.term(1).cell();
        this.z = sum.term(2).cell();
        this.total = -sum.constant();
    }

    @Override
    public void post() {
        for (int cell : new int[] {x, y, z}) {
            engine.whenRises(cell, this);
            engine.whenRises(cell ^ 1, this);
        }
    }

    @Override
    protected void propagate() {
        capAll(x, y, z, total);
        capAll(x ^ 1, y ^ 1, z ^ 1, -total);
    }

    /** Enforces a + b + c &le; limit. */
    private void capAll(int a, int b, int c, long limit) {
        long slack = limit - ledger.value(a) - ledger.value(b) - ledger.value(c);
        cap(a, b, c, slack);
        cap(b, a, c, slack);
        cap(c, a, b, slack);
    }

    private void cap(int cell, int one, int other, long slack) {
        long most = ledger.value(cell) + slack;
        if (-most > ledger.value(cell ^ 1)) {
            long reason = ledger.and(Atoms.of(one, ledger.value(one)), Atoms.of(other, ledger.value(other)));
            ledger.raise(Atoms.clamped(cell ^ 1, -most), reason);
        }
    }
}
