package org.pithsolver.kernel;

import java.util.BitSet;
import org.osgi.annotation.versioning.ConsumerType;

/** Shortens a propagation that creeps: one in which the same cells rise again and again. */
@ConsumerType
@FunctionalInterface
public interface Accelerator {
    /**
     * Raises cells, with reasons, towards where the propagation is heading. It may fail.
     *
     * @param creeping the cells that have risen of late
     * @param rises how many rises that took, which is a measure of the work that is worth spending
     * @return whether it cut a cycle short; if not, the next call comes after twice as many rises
     */
    boolean accelerate(BitSet creeping, long rises);
}
