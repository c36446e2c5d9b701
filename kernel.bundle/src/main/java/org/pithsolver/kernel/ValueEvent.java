package org.pithsolver.kernel;

import java.util.ArrayList;
import java.util.List;

/** A list of tasks that one event tells of a value. */
public final class ValueEvent {
    private final Engine engine;
    private final List<ValueTask> tasks = new ArrayList<>(2);

    /** Makes an event that nobody has subscribed to. */
    public ValueEvent(Engine engine) {
        this.engine = engine;
    }

    /** Subscribes a task. During search, backtracking undoes this. */
    public void add(ValueTask task) {
        tasks.add(task);
        if (engine.level() > 0) {
            engine.onBacktrack(index -> tasks.remove((int) index), tasks.size() - 1L);
        }
    }

    /** Queues a call of every subscriber with a value. */
    public void schedule(long value) {
        for (int i = 0; i < tasks.size(); i++) {
            tasks.get(i).send(value);
        }
    }
}
