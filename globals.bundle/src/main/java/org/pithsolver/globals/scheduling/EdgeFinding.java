package org.pithsolver.globals.scheduling;

import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;

/**
 * Overload checking and edge finding on a unary resource, in O(n log n): a task that cannot be done with a set by the
 * set's deadline starts after all of it. From Vil&iacute;m, "Global constraints in scheduling" (2007), with the
 * explanations of his "Computing explanations for the unary resource constraint" (2005).
 */
final class EdgeFinding extends TimelineFilter {
    private final ThetaTree tree;
    private final IntList critical = new IntList();

    EdgeFinding(Engine engine, Tasks tasks, int longestPause) {
        super(engine, Priority.SLOWEST, tasks, longestPause);
        tree = new ThetaTree(tasks.count, true);
    }

    @Override
    void filter(Timeline line) {
        line.load(1);
        tree.fill(line);
        int[] byLct = line.byLct.sorted();
        for (int rank = line.count - 1; rank >= 0; rank--) {
            int last = byLct[rank];
            if (!line.sure[last]) {
                continue;
            }
            long deadline = line.lct[last];
            if (tree.completion() > deadline) {
                Premises premises = engine.premises();
                explainSet(line, tree.completion(), -1, tree.completion() - 1, premises);
                throw engine.fail(premises.reason());
            }
            while (tree.greyCompletion() > deadline) {
                int task = tree.responsible();
                long from = Math.min(tree.completion(), line.lst[task] + 1);
                if (from > line.est[task] && line.isNews(task, from)) {
                    // Were the task not last, it would end by the deadline too, and the set cannot make room for it.
                    Premises premises = engine.premises();
                    long overrun = tree.greyCompletion();
                    explainSet(line, overrun, task, overrun - 1, premises);
                    explainSet(line, from, -1, overrun - 1, premises);
                    line.delay(task, from, premises);
                }
                tree.remove(task);
            }
            tree.makeGrey(line, last);
        }
    }

    /** Adds why the set, perhaps with one more task, cannot be done before a time, and that it has a deadline. */
    private void explainSet(Timeline line, long time, int with, long deadline, Premises premises) {
        if (!ledger.isRecording()) {
            return;
        }
        long begin = time - tree.critical(line, time, with, -1, critical);
        for (int k = 0; k < critical.size(); k++) {
            int task = critical.get(k);
            if (task == with) {
                premises.add(line.startsFrom(task, begin));
                line.explainShape(task, premises);
            } else {
                line.explain(task, begin, deadline - line.length[task], premises);
            }
        }
    }
}
