package org.pithsolver.search;

/** How a solve ended. */
public enum Outcome {
    /** There is a solution. More, or better ones, may exist. */
    SATISFIED,
    /** Every solution has been found, and there is at least one. */
    ALL_FOUND,
    /** The last solution is the best. */
    OPTIMAL,
    /** There is no solution. */
    UNSATISFIABLE,
    /** There is no solution or proof: a limit was reached, or a part of the search space could not be decided. */
    UNKNOWN;

    /** Tells whether a solution was found. */
    public boolean hasSolution() {
        return this == SATISFIED || this == ALL_FOUND || this == OPTIMAL;
    }

    /** Tells whether the search space was exhausted. */
    public boolean isComplete() {
        return this == ALL_FOUND || this == OPTIMAL || this == UNSATISFIABLE;
    }
}
