package org.pithsolver.search.core;

/** What one search has done. Only its own thread writes; others may read figures that are a little stale. */
public final class Counters {
    long nodes;
    long failures;
    long restarts;
    int peakDepth;

    /** Counts a branch that leads to a depth. */
    public void noteNode(int depth) {
        nodes++;
        peakDepth = Math.max(peakDepth, depth);
    }

    /** Counts a conflict. */
    public void noteFailure() {
        failures++;
    }

    /** Counts a restart. */
    public void noteRestart() {
        restarts++;
    }
}
