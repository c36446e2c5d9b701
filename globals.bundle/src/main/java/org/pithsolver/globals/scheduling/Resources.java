package org.pithsolver.globals.scheduling;

import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;

/** Chooses the filters for a resource, by its size and by whether the engine learns. */
final class Resources {
    /** Above this many tasks, quadratic filtering costs more than a whole descent of the search. */
    private static final int MOST_FOR_QUADRATIC = 1000;

    /** Up to this many tasks, filtering in O(n log n) is cheap enough to run after every change. */
    private static final int MOST_FOR_EVERY_CHANGE = 64;

    private static final int PAUSE = 64;

    private Resources() {}

    /** Posts that tasks never take more than a capacity. */
    static void cumulative(Space space, Tasks all, IntVar capacity) {
        Engine engine = space.engine();
        Tasks tasks = demanding(engine, all);
        if (!timeTable(engine, tasks, capacity)) {
            return;
        }
        IntList tall = tallTasks(tasks, capacity.max());
        if (tall.size() > 2) {
            disjunctive(space, tasks.select(tall), false);
        }
        orderClashingPairs(space, tasks, capacity.max());
        engine.post(new Clashes(tasks, capacity, false));
        if (tall.size() < tasks.count
                && tasks.count <= MOST_FOR_QUADRATIC
                && TimeTableEdgeFinding.fits(tasks, capacity)) {
            engine.post(new TimeTableEdgeFinding(engine, tasks, capacity, PAUSE + 4 * tasks.count));
        }
    }

    /** Posts time-table filtering, unless the tasks would fit even all at once. Tells whether it did. */
    static boolean timeTable(Engine engine, Tasks tasks, IntVar capacity) {
        long total = 0;
        for (IntVar height : tasks.height) {
            total += height.max();
        }
        if (total <= capacity.min()) {
            return false;
        }
        engine.post(new TimeTable(engine, tasks, capacity));
        return true;
    }

    private static Tasks demanding(Engine engine, Tasks all) {
        IntList kept = new IntList();
        for (int i = 0; i < all.count; i++) {
            if (all.duration[i].max() > 0
                    && all.height[i].max() > 0
                    && !engine.ledger().isFalse(all.present[i])) {
                kept.add(i);
            }
        }
        return all.select(kept);
    }

    /** Returns tasks of which no two fit side by side: those above half the capacity, and perhaps one more. */
    private static IntList tallTasks(Tasks tasks, long limit) {
        IntList tall = new IntList();
        long lowest = limit;
        for (int i = 0; i < tasks.count; i++) {
            if (2 * tasks.height[i].min() > limit) {
                tall.add(i);
                lowest = Math.min(lowest, tasks.height[i].min());
            }
        }
        int longest = -1;
        for (int i = 0; i < tasks.count; i++) {
            long usage = tasks.height[i].min();
            if (2 * usage <= limit
                    && usage + lowest > limit
                    && (longest < 0 || tasks.duration[i].min() > tasks.duration[longest].min())) {
                longest = i;
            }
        }
        if (longest >= 0) {
            tall.add(longest);
        }
        return tall;
    }

    private static void orderClashingPairs(Space space, Tasks tasks, long limit) {
        Orders orders = Orders.of(space);
        if (tasks.count > MOST_FOR_QUADRATIC || !orders.affords(1)) {
            return;
        }
        IntList pairs = new IntList();
        for (int i = 0; i < tasks.count; i++) {
            for (int j = i + 1; j < tasks.count; j++) {
                if (tasks.height[i].min() + tasks.height[j].min() > limit) {
                    pairs.add(i);
                    pairs.add(j);
                }
            }
        }
        if (orders.affords(pairs.size())) {
            for (int k = 0; k < pairs.size(); k += 2) {
                orders.separate(tasks, pairs.get(k), pairs.get(k + 1), false);
            }
        }
    }

    /** Posts that no two tasks overlap. If it is strict, a task of no duration may not lie inside another. */
    static void disjunctive(Space space, Tasks given, boolean strict) {
        Engine engine = space.engine();
        Tasks tasks = given.withUnitHeights(engine);
        tasks = strict ? tasks : demanding(engine, tasks);
        int count = tasks.count;
        if (count < 2) {
            return;
        }
        int pause = count <= MOST_FOR_EVERY_CHANGE ? PAUSE : 4 * count;
        Orders orders = Orders.of(space);
        if (orders.affords((long) count * (count - 1))) {
            for (int i = 0; i < count; i++) {
                for (int j = i + 1; j < count; j++) {
                    orders.separate(tasks, i, j, strict);
                }
            }
            if (count > 2) {
                engine.post(new DetectablePrecedences(engine, tasks, strict, pause));
                engine.post(new EdgeFinding(engine, tasks, pause));
            }
            return;
        }
        engine.post(new Clashes(tasks, IntVar.constant(engine, 1), strict));
        boolean elastic = false;
        boolean instants = false;
        for (IntVar duration : tasks.duration) {
            elastic |= !duration.isFixed();
            instants |= strict && duration.min() == 0;
        }
        boolean large = count > MOST_FOR_EVERY_CHANGE;
        if (large || elastic) {
            timeTable(engine, tasks, IntVar.constant(engine, 1));
        }
        // The time-table does not see instants, so with those the precedences must run every time.
        engine.post(new DetectablePrecedences(engine, tasks, strict, large && !instants ? pause : 0));
        engine.post(new EdgeFinding(engine, tasks, large ? pause : 2));
        engine.post(new NotLast(engine, tasks, pause));
    }
}
