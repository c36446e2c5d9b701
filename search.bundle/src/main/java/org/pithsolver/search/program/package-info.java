/** Programmed search: the explorer, which knows a solver only as a {@link Store}, and its subsolver. */
@NullMarked
package org.pithsolver.search.program;

import org.jspecify.annotations.NullMarked;
