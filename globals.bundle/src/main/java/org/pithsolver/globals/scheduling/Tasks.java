package org.pithsolver.globals.scheduling;

import java.util.Arrays;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Task;

/** The variables of tasks that share a resource. Durations and heights are not negative. */
final class Tasks {
    final int count;
    final IntVar[] start;
    final IntVar[] duration;
    final IntVar[] height;

    /** For each task, the atom that says that it takes place. */
    final long[] present;

    Tasks(IntVar[] start, IntVar[] duration, IntVar[] height, long[] present) {
        this.count = start.length;
        this.start = start;
        this.duration = duration;
        this.height = height;
        this.present = present;
    }

    /** Returns the presence atoms of tasks that all take place. */
    static long[] allPresent(int count) {
        long[] present = new long[count];
        Arrays.fill(present, Atoms.TRUE);
        return present;
    }

    /** Returns some of the tasks. */
    Tasks select(IntList chosen) {
        int size = chosen.size();
        Tasks some = new Tasks(new IntVar[size], new IntVar[size], new IntVar[size], new long[size]);
        for (int k = 0; k < size; k++) {
            int i = chosen.get(k);
            some.start[k] = start[i];
            some.duration[k] = duration[i];
            some.height[k] = height[i];
            some.present[k] = present[i];
        }
        return some;
    }

    /** Returns the same tasks with a height of one. */
    Tasks withUnitHeights(Engine engine) {
        IntVar[] ones = new IntVar[count];
        Arrays.fill(ones, IntVar.constant(engine, 1));
        return new Tasks(start, duration, ones, present);
    }

    /** Wakes a filter whenever a task is sure to take more of the resource, or has less room. */
    void whenTightened(Engine engine, Task filter) {
        for (int i = 0; i < count; i++) {
            start[i].whenChangeBounds(filter);
            if (!duration[i].isFixed()) {
                duration[i].whenChangeMin(filter);
            }
            if (!height[i].isFixed()) {
                height[i].whenChangeMin(filter);
            }
            if (engine.ledger().isOpen(present[i])) {
                engine.whenTrue(present[i], filter);
            }
        }
    }

    /** Adds that a task takes place, and is at least so long and so high. */
    void explainShape(int task, long length, long usage, Premises premises) {
        if (present[task] != Atoms.TRUE) {
            premises.add(present[task]);
        }
        addUnlessConstant(duration[task].ge(length), premises);
        addUnlessConstant(height[task].ge(usage), premises);
    }

    private static void addUnlessConstant(long atom, Premises premises) {
        if (Atoms.cell(atom) >> 1 != Atoms.cell(Atoms.TRUE)) {
            premises.add(atom);
        }
    }
}
