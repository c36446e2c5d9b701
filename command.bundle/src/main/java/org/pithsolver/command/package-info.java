/** The commands solve, explain, minizinc and constraints. */
@NullMarked
package org.pithsolver.command;

import org.jspecify.annotations.NullMarked;
