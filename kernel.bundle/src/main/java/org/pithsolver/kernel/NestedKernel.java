package org.pithsolver.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kernel within another, with queues of its own and the same ledger. An event that wakes one of its tasks queues the
 * kernel as a whole in its parent. Override {@link #dispatch} to choose the order in which its members run.
 */
@ConsumerType
public class NestedKernel extends Task {
    private final int number;
    private final List<Propagator> members = new ArrayList<>();

    /** Makes a kernel that runs at a {@link Priority} within the kernel that is posting now. */
    public NestedKernel(Engine engine, int priority) {
        super(engine, priority);
        if (priority == Priority.ALWAYS) {
            throw new IllegalArgumentException("a nested kernel prunes, so it cannot have priority 0");
        }
        number = engine.scheduler.newKernel(id);
    }

    /** Posts a constraint, as {@link Engine#post} does, with its tasks in this kernel. */
    public final void post(Constraint constraint) {
        int outer = engine.scheduler.enter(number);
        try {
            if (constraint instanceof Propagator propagator) {
                members.add(propagator);
                engine.onBacktrack(index -> members.remove((int) index), members.size() - 1L);
            }
            engine.post(constraint);
        } finally {
            engine.scheduler.enter(outer);
        }
    }

    /** Returns the propagators that were posted here, in order. */
    protected final List<Propagator> members() {
        return Collections.unmodifiableList(members);
    }

    /** Runs some tasks. Those still queued afterwards are run by priority, so any order is correct. */
    protected void dispatch() {}

    /** Tells whether an event has woken a task since it last ran. */
    protected final boolean isQueued(Task task) {
        return engine.scheduler.isQueued(task.id);
    }

    /** Runs a task now, queued or not, and lets its prunings wake others. */
    protected final void run(Task task) {
        int outer = engine.scheduler.enter(number);
        try {
            engine.scheduler.serve(number, task.id);
            engine.run(task);
            engine.catchUp();
        } finally {
            engine.scheduler.enter(outer);
        }
    }

    @Override
    protected final void propagate() {
        if (engine.scheduler.hasWork(number)) {
            schedule(); // so that a pulse that stops the propagation leaves this kernel queued
            dispatch();
            Scheduler scheduler = engine.scheduler;
            for (Task task = scheduler.pollUnserved(number); task != null; task = scheduler.pollUnserved(number)) {
                run(task);
            }
        }
    }
}
