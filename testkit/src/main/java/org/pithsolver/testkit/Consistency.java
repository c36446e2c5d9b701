package org.pithsolver.testkit;

/**
 * How much a constraint claims to prune. For a Boolean or a set, each level but {@link #NONE} means that every open atom,
 * such as the membership of an element, is true in some solution and false in another.
 */
public enum Consistency {
    /** It only rejects full assignments that violate it. */
    NONE,
    /** Each bound is part of a solution in which the other integers lie between their bounds, on holes or not. */
    BOUNDS,
    /** Each bound is part of a solution within the domains. */
    BOUNDS_IN_DOMAINS,
    /** Each value is part of a solution within the domains. */
    DOMAIN
}
