package org.pithsolver.api.service;

import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.variable.Variable;

/** Splits a variable's domain in two. */
@ConsumerType
@FunctionalInterface
public interface ValueChoice {
    /**
     * Returns an open atom on a variable that is not fixed. The search tries it, and then its negation. A domain that is
     * not {@linkplain Domain#isExact exact} may split another of its variables first.
     */
    long decide(Variable variable);
}
