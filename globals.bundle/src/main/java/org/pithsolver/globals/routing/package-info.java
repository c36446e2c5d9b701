/** Circuits through a graph of successors. */
@NullMarked
package org.pithsolver.globals.routing;

import org.jspecify.annotations.NullMarked;
