package org.pithsolver.globals.extension;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/**
 * A result equals the element of an array of variables at an index, counted from 0. Domain consistent, as in Michel and
 * Van Hentenryck's microkernel paper: an index needs a value that its element shares with the result, and a value of
 * the result needs an index whose element has it. Each remembers its last support, so a run that loses none is
 * O(n + d).
 */
final class DomainElement extends Propagator {
    private final IntVar index;
    private final IntVar[] array;
    private final IntVar result;

    /** The values that the result had at first. */
    private final long[] values;

    private final long[] sharedValue;
    private final int[] supplier;

    DomainElement(IntVar index, IntVar[] array, IntVar result) {
        super(index.engine(), Priority.NORMAL);
        this.index = index;
        this.array = array;
        this.result = result;
        this.values = result.domain().toArray();
        this.sharedValue = new long[array.length];
        this.supplier = new int[values.length];
    }

    @Override
    public void post() {
        index.whenChangeDomain(this);
        result.whenChangeDomain(this);
        for (IntVar element : array) {
            element.whenChangeDomain(this);
        }
    }

    @Override
    protected void propagate() {
        for (long i = index.min(); i != Long.MAX_VALUE; i = index.next(i)) {
            if (!sharesValue((int) i)) {
                index.remove(i, lazily(~(int) i));
            }
        }
        int first = Arrays.binarySearch(values, result.min());
        for (int k = first; k < values.length && values[k] <= result.max(); k++) {
            if (result.contains(values[k]) && !isSupplied(k)) {
                result.remove(values[k], lazily(k));
            }
        }
        if (index.isFixed()) {
            keepWithinResult(array[(int) index.min()]);
        }
    }

    private boolean sharesValue(int i) {
        IntVar element = array[i];
        if (element.contains(sharedValue[i]) && result.contains(sharedValue[i])) {
            return true;
        }
        long from = element.next(result.min() - 1);
        for (; from <= result.max(); from = element.next(from + 63)) {
            long common = element.members(from) & result.members(from);
            if (common != 0) {
                sharedValue[i] = from + Long.numberOfTrailingZeros(common);
                return true;
            }
        }
        return false;
    }

    private boolean isSupplied(int k) {
        if (index.contains(supplier[k]) && array[supplier[k]].contains(values[k])) {
            return true;
        }
        for (long i = index.min(); i != Long.MAX_VALUE; i = index.next(i)) {
            if (array[(int) i].contains(values[k])) {
                supplier[k] = (int) i;
                return true;
            }
        }
        return false;
    }

    private void keepWithinResult(IntVar element) {
        Ledger ledger = engine.ledger();
        if (element.min() < result.min()) {
            element.updateMin(result.min(), ledger.and(index.whyFixed(), result.geMin()));
        }
        if (element.max() > result.max()) {
            element.updateMax(result.max(), ledger.and(index.whyFixed(), result.leMax()));
        }
        for (long from = element.min(); from != Long.MAX_VALUE; from = element.next(from + 63)) {
            for (long lost = element.members(from) & ~result.members(from); lost != 0; lost &= lost - 1) {
                long value = from + Long.numberOfTrailingZeros(lost);
                element.remove(value, ledger.and(index.whyFixed(), result.whyNot(value)));
            }
        }
    }

    /**
     * For ~i: array[i] and the result sharing no value implies index &ne; i.
     * For the number of a value v: index &ne; i or array[i] &ne; v, for every i, implies result &ne; v.
     */
    @Override
    protected void explain(long needed, int payload, Premises premises) {
        if (payload < 0) {
            explainDisjoint(array[~payload], premises);
            return;
        }
        long first = index.min(premises);
        long last = index.max(premises);
        premises.add(index.ge(first)).add(index.le(last));
        for (int i = (int) first; i <= last; i++) {
            if (index.contained(i, premises)) {
                Domains.explainAbsent(array[i], values[payload], premises);
            } else {
                Domains.explainAbsent(index, i, premises);
            }
        }
    }

    /** Bounds confine any shared value to a range, and each value there was missing from one of the two. */
    private void explainDisjoint(IntVar element, Premises premises) {
        IntVar above = element.min(premises) > result.min(premises) ? element : result;
        IntVar below = element.max(premises) < result.max(premises) ? element : result;
        long high = below.max(premises);
        long low = Math.min(above.min(premises), high + 1);
        premises.add(above.ge(low)).add(below.le(high));
        int found = Arrays.binarySearch(values, low);
        for (int k = found < 0 ? ~found : found; k < values.length && values[k] <= high; k++) {
            Domains.explainAbsent(element.contained(values[k], premises) ? result : element, values[k], premises);
        }
    }
}
