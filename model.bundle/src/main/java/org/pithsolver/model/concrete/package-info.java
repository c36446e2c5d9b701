/** Concretization: from a flat model to variables and propagators, through whichever services are installed. */
@NullMarked
package org.pithsolver.model.concrete;

import org.jspecify.annotations.NullMarked;
