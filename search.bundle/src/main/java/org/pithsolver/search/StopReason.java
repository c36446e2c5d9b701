package org.pithsolver.search;

/** Why a solve stopped. */
public enum StopReason {
    /** It has a proof: of optimality, of having found every solution, or that there is none. */
    PROOF,
    /** The time limit was reached. */
    TIME,
    /** The failure limit was reached. */
    FAILURES,
    /** It found as many solutions as were asked for: with no objective, that is one by default. */
    SOLUTIONS,
    /** The heap was nearly full. */
    MEMORY,
    /** It was cancelled, its thread was interrupted, or its caller stopped reading solutions. */
    CANCELLATION,
    /** The search ended with no proof: a programmed one was cut, an engine gave up, or some reals were undecided. */
    INCOMPLETE
}
