package org.pithsolver.fd.element;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.kernel.ReversibleLongs;

/**
 * z = array[index] on a long array of constants, with the index from 0. Each bound of either variable moves to the
 * nearest place that both still allow, which costs O(log n) for a run and O(n) along a branch. Values between the
 * bounds are left alone, since one decision could remove thousands, until the search has tried enough dead ones in a row to pay
 * for a sweep.
 */
final class LongElement extends Propagator {
    /** A failure costs about as much as sweeping this many places. */
    private static final int PLACES_PER_FAILURE = 256;

    private final IntVar index;
    private final IntVar result;
    private final Pairs byPlace;
    private final Pairs byValue;

    /** The pairs as each of the four bounds meets them. */
    private final Pairs[] views;

    /** For each view, how many pairs at its start are known to be dead. */
    private final ReversibleLongs passed;

    private int deadTries;

    LongElement(IntVar index, long[] array, Occurrences occurrences, IntVar result) {
        super(index.engine(), Priority.NORMAL);
        this.index = index;
        this.result = result;
        byPlace = new Pairs(index, result);
        for (long place = index.min(); place <= index.max(); place = index.next(place)) {
            byPlace.add(place, array[(int) place]);
        }
        byValue = new Pairs(result, index);
        for (int group = 0; group < occurrences.values().length; group++) {
            for (int place : occurrences.places(group)) {
                byValue.add(occurrences.values()[group], place);
            }
        }
        views = new Pairs[] {byPlace, byPlace.mirrored(), byValue, byValue.mirrored()};
        passed = engine.reversible(views.length, 0);
    }

    @Override
    public void post() {
        index.whenChangeDomain(this);
        result.whenChangeDomain(this);
    }

    @Override
    protected void propagate() {
        int triesBefore = deadTries;
        if (index.isFixed() || result.isFixed()) {
            deadTries++; // this stands only if the run fails
        }
        if (index.isFixed()) {
            result.bind(byPlace.partner(byPlace.firstFrom(index.min())), index.whyFixed());
            retire();
            triesBefore = 0;
        } else {
            for (int view = 0; view < views.length; view++) {
                passed.set(view, views[view].raiseMinimum(passed.getInt(view), lazily(view)));
            }
        }
        deadTries = triesBefore;
        if (deadTries > byPlace.size() / PLACES_PER_FAILURE && !index.isFixed()) {
            deadTries = 0;
            byPlace.sweep();
            byValue.sweep();
        }
    }

    /** The payload is a view: key &ge; a, and a lost value in each pair with a &le; key &lt; b, imply key &ge; b. */
    @Override
    protected void explain(long needed, int view, Premises premises) {
        views[view].explainMinimum(needed, premises);
    }
}
