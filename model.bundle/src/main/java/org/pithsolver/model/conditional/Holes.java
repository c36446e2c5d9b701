package org.pithsolver.model.conditional;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/** Finds the values that one integer has and another lacks. */
final class Holes {
    /** Domains up to this wide are compared 64 values at a time, and wider ones range by range. */
    private static final int WORDWISE_SPAN = 16_384;

    private final LongList values = new LongList();

    /**
     * Starts to take from a target the values that a source lacks. Where the target keeps no reasons, whole ranges may
     * go at once. The rest is left for the caller, who knows each one's reason, to take from {@link #next}.
     */
    void transfer(IntVar source, IntVar target) {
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

    boolean hasNext() {
        return values.size() > 0;
    }

    long next() {
        return values.pop();
    }
}
