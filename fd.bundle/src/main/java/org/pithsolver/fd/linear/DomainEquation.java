package org.pithsolver.fd.linear;

import java.util.Arrays;
import java.util.BitSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * Sum = 0, on top of its bounds propagators. It tries every combination of all terms but the largest, so it is domain
 * consistent whenever there are at most 100,000 of those and the largest has at most as many values; until then it
 * waits. Cost: O(combinations * n).
 */
final class DomainEquation extends Propagator {
    private static final int MOST = 100_000;

    private final LinearSum sum;

    /** For each term, its values and which of them have been seen in a solution. */
    private final LongList[] candidates;

    private final BitSet[] supported;
    private final int[] places;
    private int largest;

    DomainEquation(Engine engine, LinearSum sum) {
        super(engine, Priority.SLOW);
        this.sum = sum;

        this.places = new int[sum.size()];
        this.candidates = new LongList[sum.size()];
        this.supported = new BitSet[sum.size()];
        Arrays.setAll(candidates, term -> new LongList());
        Arrays.setAll(supported, term -> new BitSet());
    }

    @Override
    public void post() {
        for (int i = 0; i < sum.size(); i++) {
            sum.term(i).whenChangeDomain(this);
        }
    }

    @Override
    protected void propagate() {
        double combinations = 1;
        for (int i = 0; i < sum.size(); i++) {
            combinations *= sum.term(i).size();
            largest = sum.term(i).size() > sum.term(largest).size() ? i : largest;
        }
        if (sum.term(largest).size() > MOST
                || combinations > (double) MOST * sum.term(largest).size()) {
            return;
        }
        long partial = sum.constant();
        for (int i = 0; i < sum.size(); i++) {
            IntVar x = sum.term(i);
            candidates[i].truncate(0);
            supported[i].clear();
            for (long value = x.min(); value <= x.max(); value = x.next(value)) {
                candidates[i].add(value);
            }
            partial += isChosen(i) || i == largest ? 0 : sum.coefficient(i) * x.min();
        }
        search(0, partial);
        for (int i = 0; i < sum.size(); i++) {
            for (int place = 0; place < candidates[i].size(); place++) {
                if (!supported[i].get(place) && (isChosen(i) || i == largest)) {
                    sum.term(i).remove(candidates[i].get(place), lazily(i));
                }
            }
        }
    }

    private boolean isChosen(int term) {
        return term != largest && candidates[term].size() > 1;
    }

    private void search(int from, long partial) {
        int term = from;
        while (term < sum.size() && !isChosen(term)) {
            places[term++] = 0;
        }
        if (term == sum.size()) {
            complete(-partial);
            return;
        }
        for (int place = 0; place < candidates[term].size(); place++) {
            places[term] = place;
            search(term + 1, partial + sum.coefficient(term) * candidates[term].get(place));
        }
    }

    private void complete(long rest) {
        if (rest % sum.coefficient(largest) != 0 || !sum.term(largest).contains(rest / sum.coefficient(largest))) {
            return;
        }
        places[largest] = candidates[largest].search(rest / sum.coefficient(largest));
        for (int i = 0; i < places.length; i++) {
            supported[i].set(places[i]);
        }
    }

    /** The payload is a term: domains of the other terms in which no combination cancels v imply term &ne; v. */
    @Override
    protected void explain(long needed, int pruned, Premises premises) {
        for (int i = 0; i < sum.size(); i++) {
            if (i != pruned) {
                sum.term(i).describe(premises);
            }
        }
    }
}
