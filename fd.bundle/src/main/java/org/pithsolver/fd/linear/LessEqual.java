package org.pithsolver.fd.linear;

import java.util.Arrays;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Propagator;

/**
 * Guard implies sum of a[i] * x[i] &le; limit, with positive coefficients. Bounds consistent. A reason spends the
 * slack that the pruning left on dropping and weakening premises (Feydy and Stuckey, "Lazy clause generation
 * reengineered", 2009). Subclasses differ in how they know the slack.
 */
abstract class LessEqual extends Propagator implements Relaxable {
    // A payload from 0 on is a term i: guard and x[j] >= b[j] for the others imply a[i] x[i] <= limit - sum a[j] b[j].
    private static final int WHOLE = -1; // every x[j] >= b[j], where sum a[j] b[j] > limit, implies not guard

    final Ledger ledger;
    final long guard;
    final long limit;

    /** The cell of each term, widest range first. */
    final int[] cells;

    final long[] coefficients;

    /** A value that each cell has at the root, below which it needs no premise. */
    private final int[] floors;

    LessEqual(Engine engine, int priority, long guard, LinearSum sum) {
        super(engine, priority);
        this.ledger = engine.ledger();
        this.guard = guard;
        this.limit = -sum.constant();
        this.cells = new int[sum.size()];
        this.coefficients = new long[sum.size()];
        this.floors = new int[sum.size()];
        int[] order = widestFirst(sum);
        for (int i = 0; i < order.length; i++) {
            cells[i] = sum.term(order[i]).cell();
            coefficients[i] = sum.coefficient(order[i]);
            floors[i] = ledger.value(cells[i]);
        }
    }

    private static int[] widestFirst(LinearSum sum) {
        long[] keys = new long[sum.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) -Float.floatToRawIntBits((float) sum.range(i)) << 32 | i;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            order[i] = (int) keys[i];
        }
        return order;
    }

    final long slack() {
        long slack = limit;
        for (int i = 0; i < cells.length; i++) {
            slack -= coefficients[i] * ledger.value(cells[i]);
        }
        return slack;
    }

    final long range(int term) {
        return coefficients[term] * (-(long) ledger.value(cells[term] ^ 1) - ledger.value(cells[term]));
    }

    final void noteRoot() {
        for (int i = 0; i < cells.length; i++) {
            floors[i] = ledger.value(cells[i]);
        }
    }

    /** The minima alone pass the limit, so the guard is false. */
    final void refute() {
        ledger.raise(Atoms.not(guard), lazily(WHOLE));
    }

    /** A term cannot rise by more than the slack. */
    final void cap(int term, long slack) {
        long coefficient = coefficients[term];
        long max = ledger.value(cells[term]) + (coefficient == 1 ? slack : slack / coefficient);
        ledger.raise(Atoms.of(cells[term] ^ 1, (int) -max), lazily(term));
    }

    @Override
    protected final void explain(long needed, int pruned, Premises premises) {
        long spare = -limit - 1;
        if (pruned != WHOLE) {
            premises.add(guard);
            spare += coefficients[pruned] * (1L - Atoms.threshold(needed));
        }
        for (int i = 0; i < cells.length; i++) {
            spare += i == pruned ? 0 : coefficients[i] * premises.valueOf(cells[i]);
        }
        for (int i = cells.length - 1; i >= 0; i--) {
            if (i == pruned || ledger.value(cells[i]) == floors[i]) {
                continue;
            }
            int value = premises.valueOf(cells[i]);
            long whole = coefficients[i] * ((long) value - floors[i]);
            if (whole <= spare) {
                spare -= whole;
            } else {
                long weakening = spare < coefficients[i] ? 0 : spare / coefficients[i];
                spare -= weakening * coefficients[i];
                premises.add(Atoms.of(cells[i], (int) (value - weakening)));
            }
        }
    }

    @Override
    public final void relax(Relaxation rules) {
        if (ledger.isTrue(guard)) {
            for (int i = 0; i < cells.length; i++) {
                rules.plus(coefficients[i], cells[i]);
            }
            rules.atMost(limit).when(guard).end();
        }
    }
}
