package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears of each run of a task, so that a diagnostic tool can tell which constraint made which entries of the trail. */
@ConsumerType
@FunctionalInterface
public interface Witness {
    /**
     * Is called when a task has ended. It must not prune.
     *
     * @param constraint the number of the task's constraint; negative if it has none
     * @param firstEntry the size of the ledger when the task began
     * @param failed whether it met a conflict
     */
    void ran(int constraint, int firstEntry, boolean failed);
}
