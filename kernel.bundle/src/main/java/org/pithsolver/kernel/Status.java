package org.pithsolver.kernel;

/** The outcome of a propagation. */
public enum Status {
    /** A fixpoint was reached with no conflict. */
    SUSPENDED,
    /** A conflict was met. The search must backtrack before it goes on. */
    FAILED
}
