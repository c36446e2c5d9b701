package org.pithsolver.fd.element;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * z = array[index] on constants, with the index from 0. Domain consistent. A value of z and the places that hold it live
 * and die together, and each value remembers a place that supported it. Cost: O(values of z) for a run, while the
 * supports stand.
 */
final class ConstantElement extends Propagator {
    private static final int LIVE = 0;
    private static final int INDEX_SIZE = 1;
    private static final int RESULT_SIZE = 2;

    private final IntVar index;
    private final long[] array;
    private final Occurrences occurrences;
    private final IntVar result;
    private final int[] supports;

    /** The groups of equal values, the live ones first. */
    private final int[] groups;

    /** How many groups are live, and the sizes of the two domains when they last agreed. */
    private final ReversibleLongs state;

    ConstantElement(IntVar index, long[] array, Occurrences occurrences, IntVar result) {
        super(index.engine(), Priority.NORMAL);
        this.index = index;
        this.array = array;
        this.occurrences = occurrences;
        this.result = result;
        this.supports = new int[occurrences.values().length];
        this.groups = new int[supports.length];
        this.state = engine.reversible(3, 0);
        state.initialize(LIVE, groups.length);
        for (int group = 0; group < groups.length; group++) {
            groups[group] = group;
            supports[group] = occurrences.places(group)[0];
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
        boolean indexChanged = index.size() != state.get(INDEX_SIZE);
        boolean resultChanged = result.size() != state.get(RESULT_SIZE);
        if (!indexChanged && !resultChanged) {
            return;
        }
        int live = state.getInt(LIVE);
        for (int i = live - 1; i >= 0; i--) {
            int group = groups[i];
            if ((resultChanged && lostItsValue(group)) || (indexChanged && lostItsPlaces(group))) {
                groups[i] = groups[--live];
                groups[live] = group;
            }
        }
        state.set(LIVE, live);
        if (index.cell() >> 1 != result.cell() >> 1) { // if they share a variable, a removal may call for another
            state.set(INDEX_SIZE, index.size());
            state.set(RESULT_SIZE, result.size());
        }
    }

    private boolean lostItsValue(int group) {
        long value = occurrences.values()[group];
        if (result.contains(value)) {
            return false;
        }
        long reason = result.whyNot(value);
        for (int place : occurrences.places(group)) {
            index.remove(place, reason);
        }
        return true;
    }

    private boolean lostItsPlaces(int group) {
        if (index.contains(supports[group])) {
            return false;
        }
        for (int place : occurrences.places(group)) {
            if (index.contains(place)) {
                supports[group] = place;
                return false;
            }
        }
        result.remove(occurrences.values()[group], lazily(group));
        return true;
    }

    /** The payload is the group of a value v: index &ne; k for every place k that holds v implies z &ne; v. */
    @Override
    protected void explain(long needed, int group, Premises premises) {
        for (int place : occurrences.places(group)) {
            index.explainAbsent(place, premises);
        }
    }
}
