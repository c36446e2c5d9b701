package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/** A response to value events. It runs at the top priority, once for each value, in the order that they were sent. */
@ConsumerType
public abstract class ValueTask extends Task {
    private final LongList values = new LongList();
    private long generation;

    /** Makes a task that waits for values. */
    protected ValueTask(Engine engine) {
        super(engine, Priority.VALUE);
    }

    /** Responds to one value. What the value means is up to the sender. */
    protected abstract void accept(long value);

    /** Queues a call of {@link #accept}. A failure drops the calls that are still queued. */
    public final void send(long value) {
        if (generation != engine.scheduler.generation()) {
            generation = engine.scheduler.generation();
            values.truncate(0);
        }
        values.add(value);
        schedule();
    }

    @Override
    protected final void propagate() {
        for (int i = 0; i < values.size(); i++) {
            accept(values.get(i));
        }
        values.truncate(0);
    }
}
