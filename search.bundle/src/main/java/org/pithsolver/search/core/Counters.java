package org.pithsolver.search.core;

/** What one search has done. Only its own thread writes; others may read figures that are a little stale. */
public final class Counters {
    long nodes;
    long failures;
    long restarts;
    long nogoods;
    long backjumps;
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

    /** Counts a learnt clause, and whether it led back over more than one decision. */
    public void noteNogood(boolean jumps) {
        nogoods++;
        backjumps += jumps ? 1 : 0;
    }

    /** Counts a restart. */
    public void noteRestart() {
        restarts++;
    }
}
