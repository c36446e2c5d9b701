package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears of each rise of a cell, straight from the trail and before any task runs. Owners of cells and incremental
 * propagators use this. A listener may prune and fail, but must give reasons. A conflict may cut the hearing short, so
 * state that it keeps has to be reversible, or harmless when stale.
 */
@ConsumerType
@FunctionalInterface
public interface CellListener {
    /** Hears that a cell rose. The tag is the one given on subscribing; for an owner it is the cell. */
    void rose(int tag, int before, int after);
}
