package org.pithsolver.search.solver;

import org.jspecify.annotations.Nullable;
import org.pithsolver.search.SearchState;
import org.pithsolver.search.Solution;

/** One solve, from which solutions are pulled. */
interface Run {
    /** Returns the next solution, or null at the end. */
    @Nullable
    Solution next();

    /** Returns how it stands. */
    Solution result();

    /** Returns the state that a programmed search is in, if one is under way. */
    default @Nullable SearchState state() {
        return null;
    }

    /** Lets go of whatever it has put into the program. */
    default void close() {}
}
