package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/** Something that acts when the search backtracks. See {@link Engine#onBacktrack} and {@link Engine#afterBacktrack}. */
@ConsumerType
@FunctionalInterface
public interface Undoable {
    /** Undoes the change that a payload stands for. */
    void undo(long payload);
}
