package org.pithsolver.search.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Pool;

/** Lanes that run side by side. A lane may run again in a later stage, and goes on where it was. */
public final class Stage {
    /** Filled before the solve starts. */
    public final List<Lane> lanes = new ArrayList<>();

    /** Whether a solution from before it began is enough to end it, as one that a kept solver recalls is. */
    public boolean countsRecalled;

    private final Pool pool;
    private final long millis;
    private final boolean endsAtSolution;
    private long start;
    private long solutionsBefore;

    /** Makes a stage that lasts until its lanes end, or some milliseconds if those are not 0, or until a solution. */
    public Stage(Blackboard board, long millis, boolean endsAtSolution) {
        this.pool = board.pool;
        this.millis = millis;
        this.endsAtSolution = endsAtSolution;
    }

    void begin() {
        start = System.nanoTime();
        solutionsBefore = countsRecalled ? 0 : pool.accepted();
    }

    boolean isOutOfTime() {
        return millis > 0 && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) >= millis;
    }

    /** Tells whether its lanes should make way for the next stage. */
    public boolean isOver() {
        return isOutOfTime() || (endsAtSolution && pool.accepted() > solutionsBefore);
    }
}
