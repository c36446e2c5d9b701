package org.pithsolver.search.program;

import org.jspecify.annotations.Nullable;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.search.SearchState;

/** All that the explorer asks of a solver technology. A method that returns false has met a failure. */
interface Store extends SearchState {
    /** Returns a mark of the present state, which has not failed. */
    int depth();

    /** Goes back to a mark, and there requires an objective better than the incumbent's. */
    boolean backtrackTo(int depth);

    /** Requires x = value, or x &ne; value. */
    boolean label(IntExpr x, long value, boolean equal);

    /** Requires a relation. */
    boolean post(BoolExpr constraint);

    /**
     * Returns a way to split the first open variable at or after a position, or null if all are fixed.
     *
     * @param answer whether to look among the variables that tell solutions apart, or among all the others
     */
    @Nullable
    Split split(boolean answer, int from);

    /** Tells whether there is an objective. */
    boolean optimizes();

    /** Returns the best that the objective can still be, such that less is better; 0 if there is none. */
    double bound();

    /** Notes the present solution, and tells whether this solve has not noted it before. */
    boolean isNewSolution();

    /** Counts a dead end. */
    void noteFailure();

    /**
     * Two moves that share out the values of a variable.
     *
     * @param position where the variable is
     */
    record Split(int position, Move first, Move second) {}

    /** What a question throws when the expression that it asks about brings a failure to light. */
    final class DeadEnd extends RuntimeException {
        private static final long serialVersionUID = 1L;

        DeadEnd() {
            super(null, null, false, false);
        }
    }

    /** A change to the state that can be made again after backtracking. */
    @FunctionalInterface
    interface Move {
        /** Makes the change, and returns false on a failure. */
        boolean make(Store store);
    }
}
