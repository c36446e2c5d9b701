/** Programmed search: the explorer and its subsolver. */
@NullMarked
package org.pithsolver.search.program;

import org.jspecify.annotations.NullMarked;
