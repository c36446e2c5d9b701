package org.pithsolver.api.variable;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.CellListener;
import org.pithsolver.kernel.ValueTask;

/** One subscription to a variable's lost values. A jump of a bound is queued whole, and spelt out when it runs. */
final class ValueLoss extends ValueTask implements CellListener {
    private final IntVar variable;
    private final @Nullable IntState state;
    private final LongConsumer response;

    ValueLoss(IntVar variable, @Nullable IntState state, LongConsumer response) {
        super(variable.engine());
        this.variable = variable;
        this.state = state;
        this.response = response;
    }

    /** A hole is sent as an empty range, since the store no longer lists it. */
    static long hole(int value) {
        return range(value, value - 1);
    }

    private static long range(int from, int to) {
        return ((long) from << 32) | (to & 0xFFFF_FFFFL);
    }

    @Override
    public void rose(int cell, int before, int after) {
        send((cell & 1) == 0 ? range(before, after - 1) : range(1 - after, -before));
    }

    @Override
    protected void accept(long range) {
        int from = (int) (range >> 32);
        int to = (int) range;
        if (from > to) {
            response.accept(variable.fromBase(from));
        }
        for (int value = from; value <= to; value++) {
            ValueStore store = state == null ? null : state.store();
            value = store == null ? value : store.ceiling(value);
            if (value > to) {
                return;
            }
            response.accept(variable.fromBase(value));
        }
    }
}
