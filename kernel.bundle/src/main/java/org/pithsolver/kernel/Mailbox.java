package org.pithsolver.kernel;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Where calls wait for the thread that asked for them. Any thread may post; the owner decides when they run. */
public final class Mailbox {
    private final Queue<Runnable> calls = new ConcurrentLinkedQueue<>();

    /** Makes an empty mailbox. */
    public Mailbox() {}

    /** Leaves a call for the owner. */
    public void post(Runnable call) {
        calls.add(call);
    }

    /** Runs the waiting calls in this thread, in the order that they came. */
    public void drain() {
        for (Runnable call = calls.poll(); call != null; call = calls.poll()) {
            call.run();
        }
    }
}
