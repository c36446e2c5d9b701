package org.pithsolver.search.blackboard;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one subsolver has done. One thread writes at a time; others may read figures that are a little stale. */
public final class Tally {
    public final String name;
    /** A measure of effort that does not depend on the clock. */
    public long work;

    public long nodes;
    /** The nodes at which a programmed search resumed, and made no choice. */
    public long resumed;

    public long failures;
    public long propagations;
    public long restarts;
    public long nogoods;
    public long backjumps;
    public int propagators;
    public int peakDepth;
    long solutions;
    long bounds;
    public volatile Set<String> bundles = Set.of();
    /** The tactic that has the subsolver's present run, and the one that had the run before. */
    private @Nullable Tally tactic;

    private @Nullable Tally previous;

    Tally(String name) {
        this.name = name;
    }

    /** Brings the work up to date. */
    public void noteWork(long total) {
        if (tactic != null) {
            tactic.work += total - work;
        }
        work = total;
    }

    /** Credits what follows some amount of work to a tactic too. */
    public void turnTo(Tally next, long total) {
        noteWork(total);
        previous = tactic;
        tactic = next;
    }

    /** A bound comes to light as a run begins, so it is the work of the run before. */
    void noteBound() {
        bounds++;
        if (previous != null) {
            previous.bounds++;
        }
    }

    void noteSolution() {
        solutions++;
        if (tactic != null) {
            tactic.solutions++;
        }
    }
}
