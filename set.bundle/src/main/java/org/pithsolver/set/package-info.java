/** The set domain and its constraints. A set is a flag for each possible element, and most constraints are clauses. */
@NullMarked
package org.pithsolver.set;

import org.jspecify.annotations.NullMarked;
