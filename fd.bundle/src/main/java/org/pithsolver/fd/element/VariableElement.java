package org.pithsolver.fd.element;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * z = array[index] on variables, with the index from 0. Bounds consistent on z and the array; the index also loses a
 * place whose variable and z are apart because one is fixed. Cost: O(1) for a change in the array, and O(n) when z
 * changes or one of its bounds loses its support.
 */
final class VariableElement extends Propagator implements CellListener, Relaxable {
    private static final int LOWER = 0;
    private static final int UPPER = 1;

    // A payload is a side and one of these rules. On the upper side, the array and z are negated.
    private static final int Z_FROM_ALL = 0; // index != k or array[k] >= a, for every k, implies z >= a
    private static final int CHOSEN_FROM_Z = 2; // index = k and z >= a imply array[k] >= a
    private static final int Z_FROM_CHOSEN = 4; // index = k and array[k] >= a imply z >= a

    private final Ledger ledger;
    private final IntVar index;

    /** The array and z, as they are and negated, so that one rule on minima serves both bounds. */
    private final IntVar[][] arrays;

    private final IntVar[] results;

    /** For each side, a place that allows z's bound. It may not allow the weaker one that backtracking restores. */
    private final ReversibleLongs supports;

    /** The size of z when every place was last compared with it. */
    private final ReversibleLongs compared;

    VariableElement(IntVar index, IntVar[] array, IntVar result) {
        super(index.engine(), Priority.NORMAL);
        this.ledger = engine.ledger();
        this.index = index;
        this.arrays = new IntVar[][] {array, new IntVar[array.length]};
        this.results = new IntVar[] {result, result.negate()};
        this.supports = engine.reversible(2, 0);
        this.compared = engine.reversible(1, 0);
        for (int k = 0; k < array.length; k++) {
            arrays[UPPER][k] = array[k].negate();
        }
    }

    @Override
    public void post() {
        index.whenChangeDomain(this);
        results[LOWER].whenChangeDomain(this);
        for (long k = index.min(); k <= index.max(); k = index.next(k)) {
            engine.listen(arrays[LOWER][(int) k].cell(), this, 2 * (int) k + LOWER);
            engine.listen(arrays[UPPER][(int) k].cell(), this, 2 * (int) k + UPPER);
        }
    }

    @Override
    public void rose(int tag, int before, int after) {
        int place = tag >> 1;
        if (index.contains(place)) {
            if (index.isFixed() || place == supports.getInt(tag & 1)) {
                schedule();
            }
            removeIfApart(place);
        }
    }

    @Override
    protected void propagate() {
        long size = results[LOWER].size();
        if (size != compared.get(0)) {
            compared.set(0, size);
            for (long k = index.min(); k <= index.max(); k = index.next(k)) {
                removeIfApart((int) k);
            }
        }
        if (index.isFixed()) {
            equate((int) index.min());
        } else {
            support(LOWER);
            support(UPPER);
        }
    }

    private void removeIfApart(int place) {
        IntVar chosen = arrays[LOWER][place];
        IntVar result = results[LOWER];
        if (chosen.max() < result.min()) {
            index.remove(place, ledger.and(chosen.le(result.min() - 1), result.geMin()));
        } else if (chosen.min() > result.max()) {
            index.remove(place, ledger.and(chosen.ge(result.max() + 1), result.leMax()));
        } else if (chosen.isFixed() && !result.contains(chosen.min())) {
            index.remove(place, ledger.and(chosen.whyFixed(), result.whyNot(chosen.min())));
        } else if (result.isFixed() && !chosen.contains(result.min())) {
            index.remove(place, ledger.and(result.whyFixed(), chosen.whyNot(result.min())));
        }
    }

    /** z is at least the smallest minimum among the places left. */
    private void support(int side) {
        IntVar[] array = arrays[side];
        long bound = results[side].min();
        int support = supports.getInt(side);
        if (index.contains(support) && array[support].min() <= bound) {
            return;
        }
        long smallest = Long.MAX_VALUE;
        long k = support;
        for (long left = index.size(); left > 0 && smallest > bound; left--) {
            k = k < index.max() ? index.next(k) : index.min(); // going round passes each place once along a branch
            if (array[(int) k].min() < smallest) {
                smallest = array[(int) k].min();
                support = (int) k;
            }
        }
        supports.set(side, support);
        results[side].updateMin(smallest, lazily(Z_FROM_ALL | side));
    }

    private void equate(int place) {
        for (int side = LOWER; side <= UPPER; side++) {
            arrays[side][place].updateMin(results[side].min(), lazily(CHOSEN_FROM_Z | side));
            results[side].updateMin(arrays[side][place].min(), lazily(Z_FROM_CHOSEN | side));
        }
    }

    @Override
    protected void explain(long needed, int payload, Premises premises) {
        IntVar[] array = arrays[payload & 1];
        IntVar result = results[payload & 1];
        int rule = payload & ~1;
        if (rule != Z_FROM_ALL) {
            IntVar chosen = array[(int) index.min(premises)];
            index.describe(premises);
            premises.add(
                    rule == CHOSEN_FROM_Z ? result.ge(weakest(chosen, needed)) : chosen.ge(weakest(result, needed)));
            return;
        }
        long bound = weakest(result, needed);
        for (int place = 0; place < array.length; place++) {
            long large = array[place].ge(bound);
            if (premises.held(large) && (ledger.entryOf(large) < 0 || index.contained(place, premises))) {
                premises.add(large);
            } else {
                index.explainAbsent(place, premises);
            }
        }
    }

    /** The smallest value that rounds up to a needed minimum of a variable, which may be scaled. */
    private static long weakest(IntVar x, long needed) {
        return x.boundOf(needed) - x.scale() + 1;
    }

    @Override
    public void relax(Relaxation rules) {
        for (int side = LOWER; side <= UPPER; side++) {
            rules.when(index.geMin()).when(index.leMax());
            for (long k = index.min(); k <= index.max(); k++) {
                if (index.contains(k)) {
                    rules.le(arrays[side][(int) k], results[side]);
                } else {
                    rules.when(index.whyNot(k));
                }
            }
            rules.end();
        }
    }
}
