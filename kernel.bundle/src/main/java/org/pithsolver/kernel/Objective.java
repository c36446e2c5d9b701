package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/** A function to optimise, of any sort and in either direction. */
@ConsumerType
public interface Objective {
    /** Returns the best value that the function can still take; once the search has fixed it, its value. */
    ObjectiveValue value();

    /** Returns an atom that holds exactly when the function is better than a value of this objective. */
    long betterThan(ObjectiveValue value);

    /**
     * Returns an atom that asks for a share, from 0 to 1, of the way from a value to {@link #value()}. It is at least as
     * strong as {@link #betterThan}.
     */
    default long beyond(ObjectiveValue value, double share) {
        return betterThan(value);
    }
}
