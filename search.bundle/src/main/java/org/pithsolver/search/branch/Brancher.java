package org.pithsolver.search.branch;

import org.pithsolver.kernel.Atoms;

/** Chooses decisions. */
public interface Brancher {
    /** Returns an open atom to try next, or {@link Atoms#NONE} when all that this brancher looks after is fixed. */
    long next();
}
