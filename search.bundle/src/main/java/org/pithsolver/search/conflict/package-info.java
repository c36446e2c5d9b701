/** Minimal sets of constraints that have no solution. */
@NullMarked
package org.pithsolver.search.conflict;

import org.jspecify.annotations.NullMarked;
