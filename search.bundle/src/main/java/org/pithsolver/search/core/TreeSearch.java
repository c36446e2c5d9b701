package org.pithsolver.search.core;

import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Stop;

/** A search of one program that can be paused and resumed. A {@link Stop} passes through it and ends it. */
interface TreeSearch {
    /** Why {@link #advance} returned. */
    enum Step {
        /** Every variable is fixed, with no conflict. */
        SOLUTION,
        /** Nothing is left to search. */
        EXHAUSTED,
        /** The work ran out. */
        PAUSED
    }

    /** Searches on, until the {@linkplain Worker#work() work done} reaches a limit. */
    Step advance(long workLimit);

    /** From now on, looks only for solutions better than a value: the present solution's, or one found elsewhere. */
    void improveOn(ObjectiveValue value);

    /** Goes to a solution that was found elsewhere, by an assignment, so that heuristics can learn from it. */
    default void visit(Runnable assignment) {}

    /** Estimates the part of the tree that has been searched, from 0 to 1. */
    default double progress() {
        return 0;
    }

    /** Moves past the present solution, and all that have its outputs. */
    void skipSolution();

    /**
     * Gives up, unrefuted, all that is left below the present branch's node on a level.
     *
     * @param atNode runs once the engine is back at that node
     */
    void abandon(int level, Runnable atNode);

    /** Returns the assumptions that conflict, once the search is exhausted. With learning off, that is all of them. */
    long[] core();
}
