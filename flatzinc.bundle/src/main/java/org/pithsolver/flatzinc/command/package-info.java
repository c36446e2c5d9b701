/** The commands solve, minizinc and constraints. */
@NullMarked
package org.pithsolver.flatzinc.command;

import org.jspecify.annotations.NullMarked;
