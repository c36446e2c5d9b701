package org.pithsolver.globals.scheduling;

import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Propagator;

/** A rule for one end of the tasks' windows, which is applied in both directions of time under a ration. */
abstract class TimelineFilter extends Propagator {
    final Ledger ledger;

    private final Tasks tasks;
    private final Timeline forwards;
    private final Timeline backwards;
    private final Backoff backoff;

    TimelineFilter(Engine engine, int priority, Tasks tasks, int longestPause) {
        super(engine, priority);
        this.ledger = engine.ledger();
        this.tasks = tasks;
        forwards = new Timeline(ledger, tasks, false);
        backwards = new Timeline(ledger, tasks, true);
        backoff = new Backoff(longestPause);
    }

    /** Loads the timeline and prunes. */
    abstract void filter(Timeline line);

    @Override
    public void post() {
        tasks.whenTightened(engine, this);
    }

    @Override
    protected final void propagate() {
        if (backoff.isDue()) {
            int before = ledger.size();
            filter(forwards);
            filter(backwards);
            backoff.ran(ledger.size() != before);
        }
    }
}
