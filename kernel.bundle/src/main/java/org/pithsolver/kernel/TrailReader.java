package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/** Reads every entry of the trail, right after the cell's owner. The clause store is the engine's one reader. */
@ConsumerType
public interface TrailReader extends Explainer {
    /** Draws the consequences of a rise, and returns false if {@link Ledger#tryRaise} met a conflict. */
    boolean read(int cell, int before, int after);
}
