package org.pithsolver.model.conditional;

import org.pithsolver.kernel.Atoms;

/** A piece of an outer variable's state, and its copy in a sandbox. */
interface Mirror {
    int NO_CELL = -1;

    /** The reasons for narrowing one side, from what holds on the other. */
    interface Reasons {
        /** Returns the reason for a pruning that follows from an atom on the other side. */
        long forAtom(long cause);

        /** Returns the reason for a bound whose twin holds. It keeps nothing, so a bound that creeps takes no memory. */
        long forBound(int mirror);

        /** Returns a reason for any pruning at all. */
        long forAnything();
    }

    /** Has the changes of the original reported to one set, and those of the copy to another. */
    void subscribe(Changes originals, Changes copies);

    /** Removes from the copy what the original has lost. */
    void narrowCopy(Reasons reasons);

    /** Removes from the original what the copy has lost. */
    void narrowOriginal(Reasons reasons);

    /** Returns the twin of an atom on the copy's pair of cells. */
    default long outer(long inner) {
        return Atoms.NONE;
    }

    /** Returns the twin of an atom on the original's pair of cells. */
    default long inner(long outer) {
        return Atoms.NONE;
    }

    /** Returns the outer cell that closes at the same value as one of the copy's, or {@link #NO_CELL}. */
    default int outerCell(int inner) {
        return NO_CELL;
    }
}
