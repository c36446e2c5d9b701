package org.pithsolver.kernel;

/** A closure as a task. */
final class ClosureTask extends Task {
    private final Runnable closure;

    ClosureTask(Engine engine, int priority, Runnable closure) {
        super(engine, priority);
        this.closure = closure;
    }

    @Override
    protected void propagate() {
        closure.run();
    }
}
