package org.pithsolver.fd.linear;

import java.util.BitSet;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Reasons;

/**
 * An equation in which one variable determines all the others, as {@code k = 10 * i + j} does for a cell of a matrix.
 * Each of the others is then an element of a constant array, and those together are as strong as such elements: domain
 * consistent, unless they are so long that they keep only bounds.
 */
final class Digits {
    /** Above this, the tables would take tens of megabytes for each equation. */
    private static final int MOST_VALUES = 200_000;

    private final LinearSum sum;
    private final int whole;
    private final long first;
    private final long[][] digits;
    private final BitSet reached = new BitSet();
    private final long[] values;

    private Digits(LinearSum sum, int whole, long first, int span) {
        this.sum = sum;
        this.whole = whole;
        this.first = first;
        this.digits = new long[sum.size()][span];
        this.values = new long[sum.size()];
    }

    /** Posts the equation in this form and returns true, or returns false if it is not of this kind. */
    static boolean post(Space space, LinearSum sum) {
        int whole = 0;
        double combinations = 1;
        for (int i = 0; i < sum.size(); i++) {
            combinations *= sum.term(i).size();
            whole = sum.term(i).size() > sum.term(whole).size() ? i : whole;
        }
        IntVar index = sum.term(whole);
        long span = index.max() - index.min() + 1;
        if (sum.size() > 5
                || sum.coefficient(whole) != 1
                || Math.max(span, combinations / index.size()) > MOST_VALUES) {
            return false;
        }
        Digits table = new Digits(sum, whole, index.min(), (int) span);
        if (!table.fill(0, sum.constant())) {
            return false;
        }
        table.post(space, index);
        return true;
    }

    /** Tries all values of the terms from one on, and returns false if two combinations give the same whole. */
    private boolean fill(int term, long partial) {
        if (term == sum.size()) {
            return !sum.term(whole).contains(-partial) || record((int) (-partial - first));
        }
        if (term == whole) {
            return fill(term + 1, partial);
        }
        IntVar x = sum.term(term);
        for (long value = x.min(); value <= x.max(); value = x.next(value)) {
            values[term] = value;
            if (!fill(term + 1, partial + sum.coefficient(term) * value)) {
                return false;
            }
        }
        return true;
    }

    private boolean record(int place) {
        for (int term = 0; term < values.length; term++) {
            digits[term][place] = values[term];
        }
        boolean isNew = !reached.get(place);
        reached.set(place);
        return isNew;
    }

    private void post(Space space, IntVar index) {
        for (int place = reached.nextClearBit(0); place < digits[0].length; place = reached.nextClearBit(place + 1)) {
            index.remove(first + place, Reasons.GIVEN);
        }
        for (int term = 0; term < sum.size(); term++) {
            if (term != whole) {
                space.post("array_int_element", index.plus(1 - first), digits[term], sum.term(term));
            }
        }
    }
}
