package org.pithsolver.kernel;

/** A list of tasks that one event wakes, each at its own priority. */
public final class ClosureEvent {
    private final Engine engine;
    private int[] tasks = TaskLists.EMPTY;

    /** Makes an event that nobody has subscribed to. */
    public ClosureEvent(Engine engine) {
        this.engine = engine;
    }

    /** Subscribes a task. During search, backtracking undoes this. */
    public void add(Task task) {
        tasks = TaskLists.with(tasks, task.id);
        if (engine.level() > 0) {
            engine.onBacktrack(unused -> TaskLists.dropLast(tasks), 0);
        }
    }

    /** Queues every subscriber. */
    public void schedule() {
        engine.scheduler.scheduleAll(tasks);
    }
}
