package org.pithsolver.globals.values;

/**
 * The sizes at which the providers turn from one algorithm to another.
 *
 * @param clauses the most entries of a table, or edges of a graph, that become clauses when learning is on
 * @param flags the most (variable, value) pairs that get a flag when a constraint is posted
 * @param eagerVariables the most variables among which a taken value is removed from all others at once
 */
public record Limits(long clauses, long flags, int eagerVariables) {
    /** The limits that the bundle runs with. */
    public static final Limits DEFAULT = new Limits(100_000, 100_000, 1500);

    /** The most turns in a row that a filter sits out when nobody asked for it and it has long pruned nothing. */
    public static final int LONGEST_PAUSE = 64;
}
