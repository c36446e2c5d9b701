package org.pithsolver.command;

/** Interrupts the thread that set it when time is up, so that one mechanism stops every phase, even one that waits. */
final class Alarm implements Runnable, AutoCloseable {
    private final Thread target = Thread.currentThread();
    private final Thread clock = new Thread(this, "pith-time-limit");
    private final long millis;
    private boolean closed;
    private boolean rang;

    private Alarm(long millis) {
        this.millis = millis;
    }

    /** Sets an alarm. {@link Long#MAX_VALUE} is never. */
    static Alarm after(long millis) {
        Alarm alarm = new Alarm(millis);
        if (millis <= 0) {
            alarm.ring();
        } else if (millis < Long.MAX_VALUE) {
            alarm.clock.setDaemon(true);
            alarm.clock.start();
        }
        return alarm;
    }

    @Override
    public void run() {
        try {
            Thread.sleep(millis);
            ring();
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void ring() {
        if (!closed && !target.isInterrupted()) {
            rang = true;
            target.interrupt();
        }
    }

    /** Cancels the alarm, and takes back its interruption. */
    @Override
    public synchronized void close() {
        closed = true;
        clock.interrupt();
        if (rang) {
            rang = false;
            Thread.interrupted();
        }
    }
}
