package org.pithsolver.model.conditional;

import org.pithsolver.kernel.Atoms;

/** A piece of an outer variable's state, and its copy in a sandbox. */
interface Mirror {
    /** The reasons for narrowing an original. */
    interface Reasons {
        /** Returns the reason for a pruning that an inner atom stands for. */
        long forAtom(long inner);

        /** Returns the reason for a bound, of which an explanation may need less: see {@link Mirror#inner}. */
        long forBound(long inner, int mirror);

        /** Returns a reason for any pruning at all. */
        long forAnything();
    }

    /** Has the changes of the original reported to one set, and those of the copy to another. */
    void subscribe(Changes originals, Changes copies);

    /** Removes from the copy what the original has lost. */
    void narrowCopy(Sandbox sandbox);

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
}
