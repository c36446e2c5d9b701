package org.pithsolver.fd.arithmetic;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * m = max(x). Bounds consistent. A rise of some x costs O(1). So does a fall, unless that x is one of two that are
 * watched: one that reaches m's maximum, and another that reaches its minimum. Then, or when m falls, it costs O(n).
 */
final class Maximum extends Propagator implements CellListener, Relaxable {
    /** The reversible state: the two watches, and a bound that every x is known to keep. */
    private static final int TOP = 0;

    private static final int RIVAL = 1;
    private static final int CEILING = 2;

    /** The rival, once the top is the only x that can be the maximum. */
    private static final int NOBODY = -1;

    // A payload is a rule in its two low bits, and an index i above them.
    private static final int M_MIN = 0; // x[i] >= a implies m >= a
    private static final int M_MAX = 1; // every x[j] <= a implies m <= a
    private static final int X_MIN = 2; // m >= a and every other x[j] < a imply x[i] >= a
    private static final int X_MAX = 3; // m <= a implies x[i] <= a

    private final IntVar m;
    private final IntVar[] x;
    private final ReversibleLongs state;

    /** Minima that rise before the first run wait for it, or each maximum of a chain would move all those loaded before. */
    private boolean hasRun;

    /** Takes at least one x. */
    Maximum(IntVar m, IntVar[] x) {
        super(m.engine(), x.length <= 3 ? Priority.FAST : Priority.NORMAL);
        this.m = m;
        this.x = x;
        this.state = engine.reversible(3, 0);
        state.initialize(CEILING, Long.MAX_VALUE);
    }

    @Override
    public void post() {
        m.whenChangeBounds(this);
        for (int i = 0; i < x.length; i++) {
            engine.listen(x[i].cell(), this, i);
            engine.listen(x[i].cell() ^ 1, this, ~i);
            m.updateMin(x[i].min(), because(M_MIN, i));
        }
    }

    /** The tag is the index of an x whose minimum rose, or the complement of one whose maximum fell. */
    @Override
    public void rose(int tag, int before, int after) {
        if (!hasRun) {
            return;
        }
        if (tag >= 0) {
            m.updateMin(x[tag].min(), because(M_MIN, tag));
        } else if (~tag == state.getInt(TOP) || ~tag == state.getInt(RIVAL)) {
            schedule();
        }
    }

    @Override
    protected void propagate() {
        for (int i = 0; !hasRun && i < x.length; i++) {
            m.updateMin(x[i].min(), because(M_MIN, i));
        }
        hasRun = true;
        long ceiling = m.max();
        if (ceiling < state.get(CEILING)) {
            state.set(CEILING, ceiling);
            for (int i = 0; i < x.length; i++) {
                x[i].updateMax(ceiling, because(X_MAX, i));
            }
        }
        if (x[state.getInt(TOP)].max() < m.max()) {
            findTop();
        }
        int top = state.getInt(TOP);
        int rival = state.getInt(RIVAL);
        if (rival != NOBODY && (rival == top || x[rival].max() < m.min())) {
            rival = findRival(top, rival);
            state.set(RIVAL, rival);
        }
        if (rival == NOBODY) {
            x[top].updateMin(m.min(), because(X_MIN, top));
        }
    }

    private void findTop() {
        int top = state.getInt(TOP);
        long highest = x[top].max();
        if (state.getInt(RIVAL) == NOBODY) {
            highest = Math.max(highest, m.min() - 1);
        } else {
            long enough = m.max();
            for (int left = x.length, i = top; left > 0 && highest < enough; left--) {
                i = i + 1 == x.length ? 0 : i + 1;
                if (x[i].max() > highest) {
                    highest = x[i].max();
                    top = i;
                }
            }
            state.set(TOP, top);
        }
        if (m.updateMax(highest, because(M_MAX, 0))) {
            state.set(CEILING, highest);
        }
    }

    private int findRival(int top, int last) {
        long floor = m.min();
        int i = last;
        for (int left = x.length; left > 0; left--) {
            i = i + 1 == x.length ? 0 : i + 1;
            if (i != top && x[i].max() >= floor) {
                return i;
            }
        }
        return NOBODY;
    }

    private long because(int rule, int index) {
        return lazily(index << 2 | rule);
    }

    @Override
    protected void explain(long needed, int payload, Premises premises) {
        int index = payload >> 2;
        switch (payload & 3) {
            case M_MIN -> premises.add(x[index].ge(Views.excluded(m, needed) + 1));
            case X_MAX -> premises.add(m.le(Views.excluded(x[index], needed) - 1));
            case M_MAX -> explainBelow(Views.excluded(m, needed), NOBODY, premises);
            default -> {
                long floor = Math.max(Views.excluded(x[index], needed) + 1, Views.rootMin(m));
                for (int i = 0; i < x.length; i++) {
                    floor = i == index ? floor : Math.max(floor, x[i].max(premises) + 1);
                }
                explainBelow(floor, index, premises.add(m.ge(floor)));
            }
        }
    }

    private void explainBelow(long value, int except, Premises premises) {
        for (int i = 0; i < x.length; i++) {
            if (i != except) {
                premises.add(x[i].le(value - 1));
            }
        }
    }

    @Override
    public void relax(Relaxation rules) {
        for (IntVar item : x) {
            rules.le(item, m).end();
        }
        for (IntVar item : x) {
            rules.le(m, item);
        }
        rules.end();
    }
}
