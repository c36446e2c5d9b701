package org.pithsolver.fd.element;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * z = array[index] on constants, with the index from 0. Domain consistent. Cost: O(size of both domains) for a run,
 * while each value's last support still stands.
 */
final class ConstantElement extends Propagator {
    private final IntVar index;
    private final long[] array;
    private final Occurrences occurrences;
    private final IntVar result;
    private final int[] groups;
    private final int[] supports;

    ConstantElement(IntVar index, long[] array, Occurrences occurrences, IntVar result) {
        super(index.engine(), Priority.NORMAL);
        this.index = index;
        this.array = array;
        this.occurrences = occurrences;
        this.result = result;
        this.groups = new int[array.length];
        this.supports = new int[occurrences.values().length];
        for (int group = 0; group < supports.length; group++) {
            for (int place : occurrences.places(group)) {
                groups[place] = group;
                supports[group] = place;
            }
        }
    }

    @Override
    public void post() {
        index.whenChangeDomain(this);
        result.whenChangeDomain(this);
    }

    @Override
    protected void propagate() {
        if (index.isFixed()) {
            result.bind(array[(int) index.min()], index.whyFixed());
            retire();
            return;
        }
        for (long k = index.min(); k <= index.max(); k = index.next(k)) {
            long value = array[(int) k];
            if (result.contains(value)) {
                supports[groups[(int) k]] = (int) k;
            } else {
                index.remove(k, result.whyNot(value));
            }
        }
        long[] values = occurrences.values();
        for (int group = occurrences.groupOf(result.min()); group >= 0 && group < values.length; group++) {
            if (values[group] > result.max()) {
                break;
            }
            if (result.contains(values[group]) && !isSupported(group)) {
                result.remove(values[group], lazily(group));
            }
        }
    }

    private boolean isSupported(int group) {
        if (index.contains(supports[group])) {
            return true;
        }
        if (index.cell() >> 1 != result.cell() >> 1) {
            return false;
        }
        // The two share a variable, so a removal in this run may have taken the support that it had just found.
        for (int place : occurrences.places(group)) {
            if (index.contains(place)) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected void explain(long needed, int group, Premises premises) {
        for (int place : occurrences.places(group)) {
            index.explainAbsent(place, premises);
        }
    }
}
