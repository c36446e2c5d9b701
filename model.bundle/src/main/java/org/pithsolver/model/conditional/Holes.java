package org.pithsolver.model.conditional;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/** Takes from one integer the values that another lacks. */
final class Holes {
    /** Domains up to this wide are compared 64 values at a time, and wider ones range by range. */
    private static final int WORDWISE_SPAN = 16_384;

    private final LongList values = new LongList();

    /** Removes from a target the values that a source lacks. */
    void transfer(IntVar source, IntVar target, Mirror.Reasons reasons) {
        collect(source, target);
        while (values.size() > 0) {
            long value = values.pop();
            target.remove(value, reasons.forAtom(source.whyNot(value)));
        }
    }

    /** Lists the values to remove one by one. Where a wide target keeps no reasons, whole ranges go at once instead. */
    private void collect(IntVar source, IntVar target) {
        values.truncate(0);
        if (target.max() - target.min() < WORDWISE_SPAN) {
            for (long from = target.min(); from <= target.max(); from += Long.SIZE) {
                for (long bits = target.members(from) & ~source.members(from); bits != 0; bits &= bits - 1) {
                    values.add(from + Long.numberOfTrailingZeros(bits));
                }
            }
            return;
        }
        IntSet surplus = target.domain().minus(source.domain());
        for (int range = 0; range < surplus.rangeCount(); range++) {
            if (target.engine().ledger().isRecording()) {
                for (long value = surplus.low(range); value <= surplus.high(range); value++) {
                    values.add(value);
                }
            } else {
                target.removeRange(surplus.low(range), surplus.high(range), Reasons.GIVEN);
            }
        }
    }
}
