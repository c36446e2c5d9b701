package org.pithsolver.globals.ordering;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * Domain consistency for x &le; y or x &lt; y in lexicographic order, for vectors of one length. It remembers the first
 * place at which they may differ, and looks beyond it only as far as they must be equal or worse, so a run costs at
 * most O(n). From Frisch, Hnich, Kiziltan, Miguel and Walsh, "Global constraints for lexicographic orderings" (2002).
 */
final class Lex extends Propagator implements Relaxable {
    // A payload is a place p, a gap and a rule. Each rule needs x[i] >= y[i] for every i < p, and at p = n that alone
    // implies failure. The gap is 1 if a tie at p would lose, which needs x[i] >= y[i] from there to a loss.
    private static final int X_MAX = 0; // y[p] <= a implies x[p] <= a - gap
    private static final int Y_MIN = 1; // x[p] >= a implies y[p] >= a + gap

    private final IntVar[] x;
    private final IntVar[] y;
    private final boolean strict;
    private final ReversibleLongs firstOpen;

    Lex(Engine engine, IntVar[] x, IntVar[] y, boolean strict) {
        super(engine, Priority.NORMAL);
        this.x = x;
        this.y = y;
        this.strict = strict;
        firstOpen = engine.reversible(1, 0);
    }

    @Override
    public void post() {
        for (int i = 0; i < x.length; i++) {
            x[i].whenChangeMin(this);
            y[i].whenChangeMax(this);
        }
    }

    @Override
    protected void propagate() {
        int at = firstOpen.getInt(0);
        while (at < x.length) {
            int gap = x[at].min() < y[at].max() && isTieLost(at) ? 1 : 0;
            x[at].updateMax(y[at].max() - gap, because(X_MAX, at, gap));
            y[at].updateMin(x[at].min() + gap, because(Y_MIN, at, gap));
            if (x[at].min() < y[at].max()) {
                break;
            }
            // Two views of one variable move each other's bounds, so their place may need another pass to be a tie.
            if (x[at].max() <= y[at].min()) {
                at++;
            }
        }
        if (at == x.length && strict) {
            throw engine.fail(because(X_MAX, at, 0));
        }
        firstOpen.set(0, at);
        if (at == x.length || x[at].max() < y[at].min()) {
            retire();
        }
    }

    /** Tells whether the places after one would break the order if that one were a tie. */
    private boolean isTieLost(int place) {
        for (int i = place + 1; i < x.length; i++) {
            if (x[i].min() != y[i].max()) {
                return x[i].min() > y[i].max();
            }
        }
        return strict;
    }

    private long because(int rule, int place, int gap) {
        return lazily(place << 2 | gap << 1 | rule);
    }

    @Override
    protected void explain(long needed, int payload, Premises premises) {
        int place = payload >> 2;
        int gap = payload >> 1 & 1;
        for (int i = 0; i < place; i++) {
            explainNotBelow(i, premises);
        }
        if (place == x.length) {
            return;
        }
        boolean raisesY = (payload & 1) == Y_MIN;
        long bound = raisesY ? y[place].boundOf(needed) : x[place].boundOf(needed);
        if (raisesY) {
            premises.add(x[place].ge(Math.min(bound - gap, x[place].min(premises))));
        } else {
            premises.add(y[place].le(Math.max(bound + gap, y[place].max(premises))));
        }
        boolean lost = gap == 0;
        for (int i = place + 1; i < x.length && !lost; i++) {
            lost = explainNotBelow(i, premises);
        }
    }

    /** Adds why x was not below y at a place, or why it was above, and tells whether it was above. */
    private boolean explainNotBelow(int place, Premises premises) {
        long ceiling = y[place].max(premises);
        boolean above = x[place].min(premises) > ceiling;
        premises.add(x[place].ge(above ? ceiling + 1 : ceiling)).add(y[place].le(ceiling));
        return above;
    }

    @Override
    public void relax(Relaxation rules) {
        int at = 0;
        for (; at < x.length - 1 && x[at].min() >= y[at].max(); at++) {
            rules.when(x[at].ge(y[at].max())).when(y[at].leMax());
        }
        if (at == x.length) {
            return;
        }
        boolean lost = isTieLost(at);
        for (int i = at + 1; lost && i < x.length; i++) {
            boolean above = x[i].min() > y[i].max();
            rules.when(x[i].ge(y[i].max() + (above ? 1 : 0))).when(y[i].leMax());
            if (above) {
                break;
            }
        }
        rules.plus(1, x[at]).plus(-1, y[at]).atMost(lost ? -1 : 0).end();
    }
}
