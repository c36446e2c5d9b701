/** The driver of a solve, and the table that chooses its subsolvers. */
@NullMarked
package org.pithsolver.search.solve;

import org.jspecify.annotations.NullMarked;
