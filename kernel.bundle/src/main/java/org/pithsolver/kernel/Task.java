package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A response to events. It waits in the queue of its priority at most once, however many events wake it. It belongs to
 * the constraint, and so to the kernel, that was posting or running when it was made. A task made during search is
 * discarded, with its subscriptions, when the search backtracks over that place.
 */
@ConsumerType
public abstract class Task {
    /** The engine that runs this task. */
    protected final Engine engine;

    final int id;
    int constraint;

    /** Makes a task with a {@link Priority}. */
    @SuppressWarnings("this-escape") // the scheduler only stores it
    protected Task(Engine engine, int priority) {
        this.engine = engine;
        this.constraint = engine.postings.current() == Postings.NOBODY ? Postings.ANONYMOUS : engine.postings.current();
        this.id = engine.scheduler.register(this, priority);
    }

    /** Does the work. It may throw {@link Failure}, by a pruning call. */
    protected abstract void propagate();

    /** Queues this task, unless it is queued or retired. */
    public final void schedule() {
        engine.scheduler.schedule(id);
    }

    /** Stops events from waking this task until the search backtracks over this level: it has nothing left to do. */
    public final void retire() {
        engine.scheduler.retire(id);
    }

    void discard() {}
}
