package org.pithsolver.globals.scheduling;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Premises;

/**
 * A snapshot of tasks at their least duration and height, with time running forwards or backwards, so that a rule for
 * earliest starts serves for latest ends too.
 */
final class Timeline {
    final int count;

    /** Earliest start, latest start, earliest completion and latest completion. */
    final long[] est;

    final long[] lst;
    final long[] ect;
    final long[] lct;
    final long[] length;
    final long[] usage;

    /** Whether a task is sure to take part. */
    final boolean[] sure;

    /** Whether a task takes part if it is present, which it may be. */
    final boolean[] possible;

    final Ranking byEst;
    final Ranking byLst;
    final Ranking byEct;
    final Ranking byLct;

    private final Ledger ledger;
    private final Tasks tasks;
    private final boolean mirrored;

    Timeline(Ledger ledger, Tasks tasks, boolean mirrored) {
        this.ledger = ledger;
        this.tasks = tasks;
        this.mirrored = mirrored;
        count = tasks.count;
        est = new long[count];
        lst = new long[count];
        ect = new long[count];
        lct = new long[count];
        length = new long[count];
        usage = new long[count];
        sure = new boolean[count];
        possible = new boolean[count];
        byEst = new Ranking(est);
        byLst = new Ranking(lst);
        byEct = new Ranking(ect);
        byLct = new Ranking(lct);
    }

    /** Takes the snapshot, leaving out the tasks that may be shorter than some length. */
    void load(long shortest) {
        for (int i = 0; i < count; i++) {
            IntVar start = tasks.start[i];
            long least = tasks.duration[i].min();
            length[i] = least;
            usage[i] = tasks.height[i].min();
            est[i] = mirrored ? -start.max() - least : start.min();
            lst[i] = mirrored ? -start.min() - least : start.max();
            ect[i] = est[i] + least;
            lct[i] = lst[i] + least;
            possible[i] = least >= shortest && usage[i] > 0 && !ledger.isFalse(tasks.present[i]);
            sure[i] = possible[i] && ledger.isTrue(tasks.present[i]);
        }
    }

    /** Returns the atom that a task starts at a time or later. */
    long startsFrom(int task, long time) {
        return mirrored ? tasks.start[task].le(-time - length[task]) : tasks.start[task].ge(time);
    }

    /** Returns the atom that a task starts at a time or earlier. */
    long startsBy(int task, long time) {
        return mirrored ? tasks.start[task].ge(-time - length[task]) : tasks.start[task].le(time);
    }

    /** Adds that a task takes part, and starts between two times. */
    void explain(int task, long from, long to, Premises premises) {
        premises.add(startsFrom(task, from)).add(startsBy(task, to));
        explainShape(task, premises);
    }

    /** Adds a task's duration and height, and its presence if that is sure. */
    void explainShape(int task, Premises premises) {
        if (sure[task]) {
            tasks.explainShape(task, length[task], usage[task], premises);
        } else {
            premises.add(tasks.duration[task].ge(length[task])).add(tasks.height[task].ge(usage[task]));
        }
    }

    /** Tells whether it would be news that a task, if present, starts at a time or later. */
    boolean isNews(int task, long time) {
        return sure[task] ? !ledger.isTrue(startsFrom(task, time)) : time > lst[task];
    }

    /** Makes a task start at a time or later, or rules out an optional one that cannot. */
    void delay(int task, long time, Premises premises) {
        if (sure[task]) {
            ledger.raise(startsFrom(task, time), premises.reason());
        } else {
            premises.add(startsBy(task, time - 1));
            ledger.raise(Atoms.not(tasks.present[task]), premises.reason());
        }
    }
}
