package org.pithsolver.kernel;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** What an engine asks of a constraint: that it can post itself. */
@ConsumerType
@FunctionalInterface
public interface Constraint {
    /** Subscribes to events and does the first pruning. It may fail. */
    void post();

    /**
     * Returns every variable that the constraint reads or prunes. A pruning that gives no reason is blamed on the state
     * of these; if there are none, on every decision so far, which is sound but teaches the search nothing. Each
     * explanation calls this, so keep the list rather than build it.
     */
    default List<? extends Observable> scope() {
        return List.of();
    }
}
