/** The solver that users call. */
@NullMarked
package org.pithsolver.search.solver;

import org.jspecify.annotations.NullMarked;
