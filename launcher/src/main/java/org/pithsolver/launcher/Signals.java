package org.pithsolver.launcher;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The shutdown hook: on SIGINT or SIGTERM it interrupts the command, and lets it finish its answer. */
final class Signals extends Thread {
    private static final long GRACE_MILLIS = 2000;

    private final Thread command = Thread.currentThread();
    private final Storage storage;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile int status;
    private boolean running;
    private boolean signalled;

    /** Makes the hook for a command that the current thread will run. */
    Signals(Storage storage) {
        super("pith-signals");
        this.storage = storage;
    }

    /** Lets signals through to the command. One that came earlier was held back, so as not to break the start-up. */
    synchronized void commandStarts() {
        running = true;
        if (signalled) {
            command.interrupt();
        }
    }

    /** Says that all output is written, and ends the process. */
    void exit(int status) {
        this.status = status;
        storage.delete();
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(this);
        } catch (IllegalStateException shuttingDown) {
            return; // This hook is running, and ends the process.
        }
        System.exit(status);
    }

    @Override
    public void run() {
        synchronized (this) {
            signalled = true;
            if (running) {
                command.interrupt();
            }
        }
        try {
            if (finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
                Runtime.getRuntime().halt(status);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        storage.delete();
    }
}
