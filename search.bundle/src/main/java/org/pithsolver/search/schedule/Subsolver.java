package org.pithsolver.search.schedule;

import org.pithsolver.kernel.Stop;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Tally;

/**
 * One way of solving. At each turn it reads the blackboard, does a bounded amount of work, and reports what it finds
 * there. One thread at a time runs it.
 */
public abstract class Subsolver extends Claimant {
    /** How a turn ended. */
    public enum Turn {
        /** There is more to do. */
        GOES_ON,
        /** No solution is left: none better than the best, if there is an objective. */
        PROVED,
        /** It has nothing more to do, and that proves nothing. */
        GAVE_UP
    }

    public final Tally tally;
    protected final Blackboard board;

    /** Makes a subsolver, with the name that statistics show. It should prepare itself in its first turn. */
    protected Subsolver(Blackboard board, String name) {
        this.board = board;
        this.tally = board.tallies.open(name);
    }

    /**
     * Does about so much work, or less if it finds a solution, and adds what it did to its tally.
     *
     * @throws Stop once the solve is over
     */
    protected abstract Turn step(long work);

    @Override
    public double share() {
        return 1;
    }

    /** Tells whether its turns are bounded. If not, it gets a thread, and must watch its {@link Stage} itself. */
    protected boolean pauses() {
        return true;
    }

    /** Gives back what memory it can. */
    protected void shed() {}

    /** Leaves what outlives the solve fit for the next. */
    protected void close() {}
}
