/** The solver that users call: a model, its concrete program, and the runs of searches on it. */
@NullMarked
package org.pithsolver.search.solver;

import org.jspecify.annotations.NullMarked;
