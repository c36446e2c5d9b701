package org.pithsolver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reversible state other than cells: slots that go back to their old values, and actions that run in reverse. */
final class UndoLog {
    /** Each slot is a value and, beside it, the epoch in which it was last logged. */
    private long[] slots = new long[16];

    private int slotsUsed;
    private long epoch = 1;

    private final IntList changedSlots = new IntList();
    private final LongList oldValues = new LongList();
    private final List<Undoable> actions = new ArrayList<>();
    private final LongList payloads = new LongList();

    private final IntList changeMarks = new IntList();
    private final IntList actionMarks = new IntList();

    int allocate(int count, long initial) {
        int first = slotsUsed;
        slotsUsed = Math.addExact(first, Math.multiplyExact(2, count));
        if (slotsUsed > slots.length) {
            slots = Arrays.copyOf(slots, Math.max(slotsUsed, slots.length + (slots.length >> 1)));
        }
        for (int slot = first; slot < slotsUsed; slot += 2) {
            slots[slot] = initial;
        }
        return first;
    }

    long get(int first, int index) {
        return slots[first + 2 * index];
    }

    void set(int first, int index, long value) {
        int slot = first + 2 * index;
        if (slots[slot + 1] != epoch) {
            log(slot);
        }
        slots[slot] = value;
    }

    void overwrite(int first, int index, long value) {
        slots[first + 2 * index] = value;
    }

    private void log(int slot) {
        slots[slot + 1] = epoch;
        if (!isAtRoot()) {
            changedSlots.add(slot);
            oldValues.add(slots[slot]);
        }
    }

    boolean isAtRoot() {
        return actionMarks.size() == 0;
    }

    void add(Undoable action, long payload) {
        if (!isAtRoot()) {
            actions.add(action);
            payloads.add(payload);
        }
    }

    void push() {
        changeMarks.add(changedSlots.size());
        actionMarks.add(actions.size());
        epoch++;
    }

    void backtrackTo(int level) {
        for (int keep = changeMarks.get(level); changedSlots.size() > keep; ) {
            slots[changedSlots.pop()] = oldValues.pop();
        }
        for (int keep = actionMarks.get(level); actions.size() > keep; ) {
            actions.remove(actions.size() - 1).undo(payloads.pop());
        }
        changeMarks.truncate(level);
        actionMarks.truncate(level);
        epoch++;
    }
}
