package org.pithsolver.systest.random;

import java.util.List;
import java.util.Set;

/**
 * What is known of one constraint.
 *
 * @param assignments how many its variables have
 * @param solutions those that satisfy it
 */
public record Truth(long assignments, Set<List<Object>> solutions) {}
