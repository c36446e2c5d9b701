package org.pithsolver.globals.scheduling;

import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;

/**
 * Detectable precedences on a unary resource, in O(n log n): a task starts after all those that it cannot precede. From
 * Vil&iacute;m, "Global constraints in scheduling" (2007). It alone decides the constraint once the tasks are fixed,
 * tasks of no duration included.
 */
final class DetectablePrecedences extends TimelineFilter {
    private final boolean strict;
    private final ThetaTree tree;
    private final IntList critical = new IntList();

    DetectablePrecedences(Engine engine, Tasks tasks, boolean strict, int longestPause) {
        super(engine, Priority.SLOW, tasks, longestPause);
        this.strict = strict;
        tree = new ThetaTree(tasks.count, false);
    }

    @Override
    void filter(Timeline line) {
        line.load(strict ? 0 : 1);
        tree.clear(line);
        int[] byLst = line.byLst.sorted();
        int next = 0;
        for (int i : line.byEct.sorted()) {
            if (!line.possible[i]) {
                continue;
            }
            for (; next < line.count && line.lst[byLst[next]] < line.ect[i]; next++) {
                if (line.sure[byLst[next]]) {
                    tree.add(line, byLst[next]);
                }
            }
            if (tree.completion() > line.est[i]) {
                long from = Math.min(tree.completionWithout(i), line.lst[i] + 1);
                if (from > line.est[i] && line.isNews(i, from)) {
                    delay(line, i, from);
                }
            }
        }
    }

    private void delay(Timeline line, int task, long from) {
        Premises premises = engine.premises();
        if (ledger.isRecording()) {
            long begin = from - tree.critical(line, from, -1, task, critical);
            long latest = Long.MIN_VALUE;
            for (int k = 0; k < critical.size(); k++) {
                latest = Math.max(latest, line.lst[critical.get(k)]);
            }
            for (int k = 0; k < critical.size(); k++) {
                line.explain(critical.get(k), begin, latest, premises);
            }
            premises.add(line.startsFrom(task, latest + 1 - line.length[task]));
            line.explainShape(task, premises);
        }
        line.delay(task, from, premises);
    }
}
