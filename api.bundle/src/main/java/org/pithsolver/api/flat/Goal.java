package org.pithsolver.api.flat;

/** What a solve is after. */
public enum Goal {
    /** Any solution. */
    SATISFY,
    /** The smallest objective. */
    MINIMIZE,
    /** The largest objective. */
    MAXIMIZE
}
