package org.pithsolver.fd.linear;

import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** Guard implies sum &ne; 0. Domain consistent. Cost: O(1) while two remembered terms are open, and otherwise O(n). */
final class LinearNotEqual extends Propagator {
    // A payload from 0 on is a term: guard and the other terms' values imply that it is not the value that cancels
    // them.
    private static final int NO_TERM = -1; // values of all terms that make the sum 0 imply not guard

    private final long guard;
    private final LinearSum sum;
    private int first;
    private int second = 1;

    LinearNotEqual(Engine engine, long guard, LinearSum sum) {
        super(engine, Priority.FAST);
        this.guard = guard;
        this.sum = sum;
    }

    @Override
    public void post() {
        for (int i = 0; i < sum.size(); i++) {
            sum.term(i).whenBind(this);
        }
        engine.whenTrue(guard, this);
    }

    @Override
    protected void propagate() {
        Ledger ledger = engine.ledger();
        if (ledger.isFalse(guard)
                || !(sum.term(first).isFixed() || sum.term(second).isFixed())) {
            return;
        }
        int open = NO_TERM;
        long rest = -sum.constant();
        for (int left = sum.size(), i = first; left > 0; left--, i = i + 1 == sum.size() ? 0 : i + 1) {
            if (sum.term(i).isFixed()) {
                rest -= sum.coefficient(i) * sum.term(i).min();
            } else if (open == NO_TERM) {
                open = i;
            } else {
                first = open;
                second = i;
                return;
            }
        }
        if (open == NO_TERM) {
            if (rest == 0) {
                ledger.raise(Atoms.not(guard), lazily(NO_TERM));
            }
        } else if (ledger.isTrue(guard) && rest % sum.coefficient(open) == 0) {
            sum.term(open).remove(rest / sum.coefficient(open), lazily(open));
        }
    }

    @Override
    protected void explain(long needed, int open, Premises premises) {
        premises.add(open == NO_TERM ? Atoms.TRUE : guard);
        for (int i = 0; i < sum.size(); i++) {
            if (i != open) {
                sum.term(i).describe(premises);
            }
        }
    }
}
