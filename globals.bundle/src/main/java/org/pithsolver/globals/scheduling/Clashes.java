package org.pithsolver.globals.scheduling;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;

/**
 * The linear rules of a resource. Intervals that meet in pairs all meet at one time, so of some tasks that do not fit
 * together, one ends before another starts. The tasks chosen are those that hold up a creeping one. It prunes nothing
 * itself. Cost: O(n) for each task of a rule.
 */
final class Clashes implements Constraint, Relaxable {
    /** A rule has an alternative for each pair of its tasks. */
    private static final int MOST_TASKS = 32;

    private final Ledger ledger;
    private final Tasks tasks;
    private final IntVar capacity;

    /** The least duration of a task that counts: 0 on a strict unary resource, and otherwise 1. */
    private final int shortest;

    Clashes(Tasks tasks, IntVar capacity, boolean strict) {
        this.ledger = capacity.engine().ledger();
        this.tasks = tasks;
        this.capacity = capacity;
        this.shortest = strict ? 0 : 1;
    }

    @Override
    public void post() {}

    @Override
    public void relax(Relaxation rules) {
        for (int task = 0; task < tasks.count; task++) {
            if (counts(task) && (rules.creeps(tasks.start[task].cell()) || rules.creeps(tasks.duration[task].cell()))) {
                capacity.engine().tick();
                state(clashOf(task, false), rules);
                state(clashOf(task, true), rules);
            }
        }
    }

    private boolean counts(int task) {
        return ledger.isTrue(tasks.present[task])
                && tasks.duration[task].min() >= shortest
                && tasks.height[task].min() > 0;
    }

    private long earliestEnd(int task, boolean mirrored) {
        return mirrored ? -tasks.start[task].max() : tasks.start[task].min() + tasks.duration[task].min();
    }

    private long latestStart(int task, boolean mirrored) {
        return -earliestEnd(task, !mirrored);
    }

    /** Returns a task and enough of those that cannot follow it, last to end first; or none if they all fit. */
    private IntList clashOf(int task, boolean mirrored) {
        IntList clash = new IntList();
        boolean[] taken = new boolean[tasks.count];
        long room = capacity.max();
        for (int next = task; next >= 0 && clash.size() < MOST_TASKS; next = lastBefore(task, taken, mirrored)) {
            clash.add(next);
            taken[next] = true;
            room -= tasks.height[next].min();
            if (room < 0) {
                return clash;
            }
        }
        return new IntList();
    }

    private int lastBefore(int task, boolean[] taken, boolean mirrored) {
        int last = -1;
        for (int other = 0; other < tasks.count; other++) {
            if (!taken[other]
                    && latestStart(other, mirrored) < earliestEnd(task, mirrored)
                    && counts(other)
                    && (last < 0 || earliestEnd(other, mirrored) > earliestEnd(last, mirrored))) {
                last = other;
            }
        }
        return last;
    }

    private void state(IntList clash, Relaxation rules) {
        if (clash.size() < 2) {
            return;
        }
        for (int i = 0; i < clash.size(); i++) {
            int first = clash.get(i);
            rules.when(tasks.present[first]).when(tasks.duration[first].ge(shortest));
            rules.when(tasks.height[first].geMin());
            for (int j = 0; j < clash.size(); j++) {
                if (j != i) {
                    rules.plus(1, tasks.duration[first]).le(tasks.start[first], tasks.start[clash.get(j)]);
                }
            }
        }
        rules.when(capacity.leMax()).end();
    }
}
