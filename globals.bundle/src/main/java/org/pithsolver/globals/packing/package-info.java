/** Bin packing and knapsacks. */
@NullMarked
package org.pithsolver.globals.packing;

import org.jspecify.annotations.NullMarked;
