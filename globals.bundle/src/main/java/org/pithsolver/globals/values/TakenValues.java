package org.pithsolver.globals.values;

import java.util.Arrays;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Undoable;

/** The values that fixed variables hold, each with its holder. Memory follows the variables, whatever the values. */
public final class TakenValues implements Undoable {
    private static final int FREE = -1;
    private static final long SCATTER = 0x9E37_79B9_7F4A_7C15L;

    private final Engine engine;
    private final long[] values;
    private final int[] holders;
    private final int shift;

    /** Makes room for the values of some number of variables. */
    public TakenValues(Engine engine, int variables) {
        int capacity = Integer.highestOneBit(Math.max(1, variables)) * 4;
        this.engine = engine;
        this.values = new long[capacity];
        this.holders = new int[capacity];
        this.shift = Long.numberOfLeadingZeros(capacity - 1L);
        Arrays.fill(holders, FREE);
    }

    /** Returns the variable that holds a value, or a negative number. */
    public int holderOf(long value) {
        return holders[slotOf(value)];
    }

    /** Gives a free value to a variable, until the search backtracks. */
    public void take(long value, int holder) {
        int slot = slotOf(value);
        values[slot] = value;
        holders[slot] = holder;
        engine.onBacktrack(this, slot);
    }

    /** Values leave in the reverse of the order that they came in, so no chain of probes is ever broken. */
    @Override
    public void undo(long slot) {
        holders[(int) slot] = FREE;
    }

    private int slotOf(long value) {
        int slot = (int) (value * SCATTER >>> shift);
        while (holders[slot] != FREE && values[slot] != value) {
            slot = (slot + 1) & (holders.length - 1);
        }
        return slot;
    }
}
