/** The explorer of programmed searches. It knows a solver only as a {@link org.pithsolver.search.explore.Store}. */
@NullMarked
package org.pithsolver.search.explore;

import org.jspecify.annotations.NullMarked;
