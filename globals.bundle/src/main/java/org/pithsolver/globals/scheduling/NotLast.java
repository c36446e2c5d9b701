package org.pithsolver.globals.scheduling;

import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;

/**
 * The not-first and not-last rules on a unary resource, in O(n log n): a task that cannot start after all of a set ends
 * by the latest start in that set. From Vil&iacute;m, "Global constraints in scheduling" (2007).
 */
final class NotLast extends TimelineFilter {
    private final ThetaTree tree;
    private final IntList critical = new IntList();

    NotLast(Engine engine, Tasks tasks, int longestPause) {
        super(engine, Priority.SLOWEST, tasks, longestPause);
        tree = new ThetaTree(tasks.count, false);
    }

    @Override
    void filter(Timeline line) {
        line.load(1);
        tree.clear(line);
        int[] byLst = line.byLst.sorted();
        int next = 0;
        for (int i : line.byLct.sorted()) {
            if (!line.sure[i]) {
                continue;
            }
            for (; next < line.count && line.lst[byLst[next]] < line.lct[i]; next++) {
                if (line.sure[byLst[next]]) {
                    tree.add(line, byLst[next]);
                }
            }
            if (tree.completion() > line.lst[i] && tree.completionWithout(i) > line.lst[i]) {
                advance(line, i);
            }
        }
    }

    private void advance(Timeline line, int task) {
        long begin = line.lst[task] + 1 - tree.critical(line, line.lst[task] + 1, -1, task, critical);
        long end = Long.MIN_VALUE;
        for (int k = 0; k < critical.size(); k++) {
            end = Math.max(end, line.lst[critical.get(k)]);
        }
        Premises premises = engine.premises();
        if (ledger.isRecording()) {
            for (int k = 0; k < critical.size(); k++) {
                line.explain(critical.get(k), begin, end, premises);
            }
            premises.add(line.startsBy(task, line.lst[task]));
            line.explainShape(task, premises);
        }
        ledger.raise(line.startsBy(task, end - line.length[task]), premises.reason());
    }
}
