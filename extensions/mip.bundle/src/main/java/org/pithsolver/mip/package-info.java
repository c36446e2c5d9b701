/** The concretization of a flat model onto SCIP. */
@NullMarked
package org.pithsolver.mip;

import org.jspecify.annotations.NullMarked;
