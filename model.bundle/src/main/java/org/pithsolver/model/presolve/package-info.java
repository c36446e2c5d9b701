/** Operators on flat models that run before every solve. */
@NullMarked
package org.pithsolver.model.presolve;

import org.jspecify.annotations.NullMarked;
