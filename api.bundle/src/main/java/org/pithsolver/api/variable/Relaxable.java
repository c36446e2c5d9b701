package org.pithsolver.api.variable;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A posted constraint that can state its rules on bounds as linear inequalities. When bounds creep round a cycle of such
 * constraints, the solver adds the inequalities up, and fails or moves the bounds all the way at once.
 */
@ConsumerType
@FunctionalInterface
public interface Relaxable {
    /** States rules that hold in every solution of this constraint. It is seldom called, and must not prune. */
    void relax(Relaxation rules);
}
