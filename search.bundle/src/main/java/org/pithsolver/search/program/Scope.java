package org.pithsolver.search.program;

import org.jspecify.annotations.Nullable;

/** One run of a limit or a controller. It governs the choices that are made between its start and its exit. */
abstract class Scope {
    final @Nullable Scope parent;

    /** The number of choice points below those that it governs. */
    int base;

    /** Whether a cut loses part of the tree for good, rather than until a later run. */
    private final boolean isFinal;

    boolean wasCut;

    Scope(Explorer explorer, boolean isFinal) {
        this.parent = explorer.scope;
        this.isFinal = isFinal;
    }

    /** Tells whether its allowance is used up, so that none of its open choices may be resumed. */
    boolean isSpent() {
        return false;
    }

    /** Tells whether a new choice may have a second branch. */
    boolean admitsAlternative(Explorer explorer) {
        return true;
    }

    /** Keeps the second branch of a choice itself, or returns false to leave it on the stack. */
    boolean keep(Explorer explorer, Explorer.Fork alternative) {
        return false;
    }

    /** Runs after each backtrack to one of its choices, and returns false at a dead end. */
    boolean resume(Explorer explorer) {
        return true;
    }

    /** Runs at each of its leaves, and returns false at a dead end. */
    boolean exit(Explorer explorer) {
        return true;
    }

    final void noteCut(Explorer explorer) {
        wasCut = true;
        if (isFinal) {
            explorer.isComplete = false;
        }
    }
}
