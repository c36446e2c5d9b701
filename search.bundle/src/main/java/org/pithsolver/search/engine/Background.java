package org.pithsolver.search.engine;

import org.jspecify.annotations.Nullable;

/** Work on a thread of its own, whose failure goes to whoever waits for it. */
final class Background {
    private static final long STACK_BYTES = 16L << 20;

    private final Thread thread;
    private volatile @Nullable Throwable failure;

    /** Starts the work. */
    Background(String name, Runnable work) {
        thread = new Thread(null, work, "pith-engine-" + name, STACK_BYTES);
        thread.setUncaughtExceptionHandler((unused, thrown) -> failure = thrown);
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the end, and keeps an interrupt for afterwards. */
    void join() {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Throws what the work threw. */
    void rethrow() {
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }
}
