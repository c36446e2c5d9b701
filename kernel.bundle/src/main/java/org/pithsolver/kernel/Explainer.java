package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/** Gives a reason late, and only if conflict analysis needs it. */
@ConsumerType
@FunctionalInterface
public interface Explainer {
    /**
     * Adds atoms that held before {@link Premises#position()} and imply the pruning. The search has moved on since, so
     * this reads only history and immutable data. It must not prune or make cells.
     *
     * @param needed for a pruned bound, the weakest atom on that cell that has to be implied, which allows a more
     *     general reason; unspecified for a failure and for the removal or assignment of a value
     * @param payload what was given when the reason was made
     * @param premises where the atoms go
     */
    void explain(long needed, int payload, Premises premises);
}
