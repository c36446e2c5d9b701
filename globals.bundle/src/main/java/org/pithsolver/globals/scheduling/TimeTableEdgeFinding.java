package org.pithsolver.globals.scheduling;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;

/**
 * Time-table edge finding for a cumulative resource, in O(n&sup2;): a window of time must hold the compulsory parts that
 * lie in it and the free parts of the tasks that cannot leave it. From Vil&iacute;m, "Timetable edge finding filtering
 * algorithm for discrete cumulative resources" (2011), in the form and with the explanations of Schutt, Feydy and
 * Stuckey, "Explaining time-table-edge-finding propagation for the cumulative resource constraint" (2013).
 */
final class TimeTableEdgeFinding extends TimelineFilter {
    private final IntVar capacity;

    /** The compulsory energy before each task's earliest start, and before its latest completion. */
    private final long[] beforeEst;

    private final long[] beforeLct;

    /** The tasks with a free part, by earliest start. */
    private final int[] free;

    private final long[] bound;
    private final long[] windowBegin;
    private final long[] windowEnd;
    private long limit;

    TimeTableEdgeFinding(Engine engine, Tasks tasks, IntVar capacity, int longestPause) {
        super(engine, Priority.SLOWEST, tasks, longestPause);
        this.capacity = capacity;
        beforeEst = new long[tasks.count];
        beforeLct = new long[tasks.count];
        free = new int[tasks.count];
        bound = new long[tasks.count];
        windowBegin = new long[tasks.count];
        windowEnd = new long[tasks.count];
    }

    /** Tells whether every energy that the filter forms fits a {@code long}. */
    static boolean fits(Tasks tasks, IntVar capacity) {
        double heights = (double) capacity.max();
        double reach = 0;
        for (int i = 0; i < tasks.count; i++) {
            IntVar start = tasks.start[i];
            heights += (double) tasks.height[i].max();
            reach = Math.max(reach, (double) (Math.max(-start.min(), start.max()) + tasks.duration[i].max()));
        }
        return heights * reach < 0x1p59;
    }

    @Override
    public void post() {
        super.post();
        capacity.whenChangeMax(this);
    }

    @Override
    void filter(Timeline line) {
        line.load(1);
        limit = capacity.max();
        int[] byEst = line.byEst.sorted();
        int[] byLct = line.byLct.sorted();
        integrate(line, byEst, line.est, beforeEst);
        integrate(line, byLct, line.lct, beforeLct);
        int count = 0;
        for (int i : byEst) {
            bound[i] = line.est[i];
            if (line.sure[i] && line.est[i] < line.lst[i]) {
                free[count++] = i;
            }
        }
        long previous = Long.MIN_VALUE;
        int inside = 0;
        for (int j : byLct) {
            if (line.sure[j] && line.est[j] < line.lst[j] && line.lct[j] != previous) {
                previous = line.lct[j];
                while (inside < count && line.est[free[inside]] < previous) {
                    inside++;
                }
                scanWindows(line, inside, previous, beforeLct[j]);
            }
        }
        for (int k = 0; k < count; k++) {
            int i = free[k];
            if (bound[i] > line.est[i]) {
                delay(line, i, windowBegin[i], windowEnd[i], Math.min(bound[i], line.lst[i] + 1));
            }
        }
    }

    /** Finds the compulsory energy before each of some ascending times. */
    private static void integrate(Timeline line, int[] order, long[] times, long[] energies) {
        int[] begins = line.byLst.sorted();
        int[] ends = line.byEct.sorted();
        int begun = 0;
        int ended = 0;
        long slope = 0;
        long intercept = 0;
        for (int task : order) {
            long time = times[task];
            for (; begun < line.count && line.lst[begins[begun]] < time; begun++) {
                int i = begins[begun];
                if (line.sure[i] && line.lst[i] < line.ect[i]) {
                    slope += line.usage[i];
                    intercept -= line.usage[i] * line.lst[i];
                }
            }
            for (; ended < line.count && line.ect[ends[ended]] < time; ended++) {
                int i = ends[ended];
                if (line.sure[i] && line.lst[i] < line.ect[i]) {
                    slope -= line.usage[i];
                    intercept += line.usage[i] * line.ect[i];
                }
            }
            energies[task] = slope * time + intercept;
        }
    }

    /** Tries every window with one end, widening it to the earliest start of one task after another. */
    private void scanWindows(Timeline line, int inside, long end, long beforeEnd) {
        long freeEnergy = 0;
        long greatestExtra = 0;
        int greediest = -1;
        for (int k = inside - 1; k >= 0; k--) {
            int i = free[k];
            long begin = line.est[i];
            long forced = Math.max(0, Math.min(end, line.lct[i]) - line.lst[i]);
            long compulsory = Math.max(0, Math.min(end, line.ect[i]) - line.lst[i]);
            freeEnergy += line.usage[i] * (forced - compulsory);
            long extra = line.usage[i] * (Math.min(end, line.ect[i]) - begin - forced);
            if (extra > greatestExtra) {
                greatestExtra = extra;
                greediest = i;
            }
            long spare = limit * (end - begin) - freeEnergy - (beforeEnd - beforeEst[i]);
            if (spare < 0) {
                Premises premises = engine.premises();
                explainEnergy(line, begin, end, -1, 0, premises);
                throw engine.fail(premises.reason());
            }
            if (spare < greatestExtra) {
                int u = greediest;
                long from = end - Math.max(0, end - line.lst[u]) - spare / line.usage[u];
                if (from > bound[u]) {
                    bound[u] = from;
                    windowBegin[u] = begin;
                    windowEnd[u] = end;
                }
            }
        }
    }

    /** Any start before the bound would put more of the task in the window than the others leave room for. */
    private void delay(Timeline line, int task, long begin, long end, long from) {
        Premises premises = engine.premises();
        if (ledger.isRecording()) {
            long overlap = Math.min(end - from + 1, line.length[task]);
            premises.add(line.startsFrom(task, begin + overlap - line.length[task]));
            line.explainShape(task, premises);
            explainEnergy(line, begin, end, task, overlap * line.usage[task], premises);
        }
        line.delay(task, from, premises);
    }

    /** Adds why the tasks, other than one, leave less than some energy in a window. The surplus weakens the atoms. */
    private void explainEnergy(Timeline line, long begin, long end, int except, long wanted, Premises premises) {
        if (!ledger.isRecording()) {
            return;
        }
        long surplus = wanted - limit * (end - begin) - 1;
        for (int i = 0; i < line.count; i++) {
            surplus += i == except ? 0 : line.usage[i] * overlap(line, i, begin, end);
        }
        for (int i = 0; i < line.count; i++) {
            long overlap = i == except ? 0 : overlap(line, i, begin, end);
            if (overlap > 0) {
                long waived = Math.min(overlap, surplus / line.usage[i]);
                surplus -= waived * line.usage[i];
                overlap -= waived;
            }
            if (overlap > 0) {
                line.explain(i, begin + overlap - line.length[i], end - overlap, premises);
            }
        }
        premises.add(capacity.le(limit));
    }

    /** Returns how long a task must run within a window. */
    private static long overlap(Timeline line, int task, long begin, long end) {
        long shifted = Math.min(line.ect[task] - begin, end - line.lst[task]);
        return line.sure[task] ? Math.max(0, Math.min(shifted, Math.min(line.length[task], end - begin))) : 0;
    }
}
