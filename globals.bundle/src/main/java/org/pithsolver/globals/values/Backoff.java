package org.pithsolver.globals.values;

import org.pithsolver.kernel.Engine;

/**
 * Rations a costly filter that nobody asked for and that no answer depends on: the longer it has pruned nothing, the
 * more of its turns it sits out. It counts turns and not time, so runs repeat.
 */
public final class Backoff {
    private static final int IDLE_RUNS_PER_SKIP = 8;
    private static final int MOST_SKIPS = 64;

    private final boolean enabled;
    private int idleRuns;
    private int skipsLeft;

    /** Makes a ration; one that is not enabled never skips. */
    public Backoff(boolean enabled) {
        this.enabled = enabled;
    }

    /** Tells whether to sit this turn out. The root is always filtered. */
    public boolean skips(Engine engine) {
        if (skipsLeft == 0 || engine.level() == 0) {
            return false;
        }
        skipsLeft--;
        return true;
    }

    /** Notes a run, which counts as idle unless {@link #paid} follows. */
    public void ran() {
        if (enabled) {
            idleRuns = Math.min(idleRuns + 1, IDLE_RUNS_PER_SKIP * MOST_SKIPS);
            skipsLeft = idleRuns / IDLE_RUNS_PER_SKIP;
        }
    }

    /** Notes that the run pruned or failed. */
    public void paid() {
        idleRuns /= 2;
        skipsLeft = 0;
    }
}
