package org.pithsolver.globals.scheduling;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Relaxable;
import org.pithsolver.api.variable.Relaxation;
import org.pithsolver.kernel.Constraint;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.LongList;

/**
 * The linear rules of a resource. Intervals that meet in pairs all meet at one time, so of some tasks that do not fit
 * together, one ends before another starts. The tasks chosen are those that hold up a creeping one. It prunes nothing
 * itself. Cost: O(n log n), and at most O(n) for each task that creeps.
 */
final class Clashes implements Constraint, Relaxable {
    /** A rule has an alternative for each pair of its tasks. */
    private static final int MOST_TASKS = 32;

    private static final int TASK_BITS = 28;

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
        IntList creeping = new IntList();
        for (int task = 0; task < tasks.count; task++) {
            if (counts(task) && (rules.creeps(tasks.start[task].cell()) || rules.creeps(tasks.duration[task].cell()))) {
                creeping.add(task);
            }
        }
        int[] before = obstacles(creeping, false);
        int[] after = obstacles(creeping, true);
        for (int k = 0; k < creeping.size(); k++) {
            capacity.engine().tick();
            state(clashOf(creeping.get(k), before, false), rules);
            state(clashOf(creeping.get(k), after, true), rules);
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

    /** Returns the tasks that cannot follow some creeping one, last to end first. */
    private int[] obstacles(IntList creeping, boolean mirrored) {
        long horizon = Long.MIN_VALUE;
        for (int k = 0; k < creeping.size(); k++) {
            horizon = Math.max(horizon, earliestEnd(creeping.get(k), mirrored));
        }
        LongList keys = new LongList();
        for (int task = 0; task < tasks.count; task++) {
            if (latestStart(task, mirrored) < horizon && counts(task)) {
                keys.add(-earliestEnd(task, mirrored) << TASK_BITS | task);
            }
        }
        keys.sort();
        int[] obstacles = new int[keys.size()];
        for (int k = 0; k < obstacles.length; k++) {
            obstacles[k] = (int) (keys.get(k) & ((1 << TASK_BITS) - 1));
        }
        return obstacles;
    }

    /** Returns a task and enough of the obstacles that cannot follow it; or none if they all fit. */
    private IntList clashOf(int task, int[] obstacles, boolean mirrored) {
        IntList clash = new IntList();
        clash.add(task);
        long room = capacity.max() - tasks.height[task].min();
        for (int k = 0; k < obstacles.length && room >= 0 && clash.size() < MOST_TASKS; k++) {
            int other = obstacles[k];
            if (other != task && latestStart(other, mirrored) < earliestEnd(task, mirrored)) {
                clash.add(other);
                room -= tasks.height[other].min();
            }
        }
        return room < 0 ? clash : new IntList();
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
