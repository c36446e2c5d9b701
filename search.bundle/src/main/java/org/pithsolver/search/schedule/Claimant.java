package org.pithsolver.search.schedule;

/** Something that asks for a share of a thread's work: a subsolver, or a tactic within one. */
public abstract class Claimant {
    /** The work that it has used, less what its gains have earned back, divided by its share. */
    double debt;

    /** Returns its share of the work, where the first claimant has 1; 0 while it has nothing to offer. */
    public abstract double share();
}
