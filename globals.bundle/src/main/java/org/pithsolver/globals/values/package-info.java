/** The library of the constraints that reason on single values, and what their propagators share. */
@NullMarked
package org.pithsolver.globals.values;

import org.jspecify.annotations.NullMarked;
