package org.pithsolver.search.blackboard;

/**
 * Tells the threads of one solve when to give memory back, and when to give up. The JVM's figure for memory in use
 * counts garbage, so it is believed only after a collection, which is asked for when that figure has stayed high.
 */
public final class Heap {
    /** An array that grows by half needs its old and its new size at once, so shedding starts well before the end. */
    private static final double TIGHT = 0.55;

    private static final double FULL = 0.92;
    private static final double ROOM_FOR_A_COPY = 0.35;
    private static final long PATIENCE_NANOS = 100_000_000;

    /** The search runs at least this many times as long as a collection that freed enough by itself. */
    private static final int SEARCH_PER_COLLECTION = 20;

    private final Runtime runtime = Runtime.getRuntime();
    private final long size = runtime.maxMemory();
    private volatile long threshold = (long) (TIGHT * size);
    private volatile long nextLook = System.nanoTime() + PATIENCE_NANOS;
    private volatile int alarms;

    /** Returns how often memory has been short. A thread that sees this rise sheds, and then calls {@link #noteShed}. */
    public int alarms() {
        long now = System.nanoTime();
        if (used() < threshold) {
            nextLook = Math.max(nextLook - now, PATIENCE_NANOS) + now;
        } else if (now - nextLook >= 0) {
            look();
        }
        return alarms;
    }

    private synchronized void look() {
        long start = System.nanoTime();
        if (start - nextLook >= 0) {
            boolean tight = live() >= threshold;
            long end = System.nanoTime();
            nextLook = end + Math.max(PATIENCE_NANOS, tight ? 0 : SEARCH_PER_COLLECTION * (end - start));
            alarms = tight ? alarms + 1 : alarms;
        }
    }

    /** Sets the next alarm a third of the way through what is free, and tells whether that is enough to go on. */
    public synchronized boolean noteShed() {
        long live = live();
        threshold = Math.max((long) (TIGHT * size), live + (size - live) / 3);
        return live <= FULL * size;
    }

    /** Tells whether the model could be loaded once more. */
    public boolean hasRoomForACopy() {
        return used() < ROOM_FOR_A_COPY * size || live() < ROOM_FOR_A_COPY * size;
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }

    private long live() {
        runtime.gc();
        return used();
    }
}
