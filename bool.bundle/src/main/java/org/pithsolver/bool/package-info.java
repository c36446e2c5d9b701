/** The Boolean domain, and the constraints that need nothing but atoms: logic, parity and sums of Booleans. */
@NullMarked
package org.pithsolver.bool;

import org.jspecify.annotations.NullMarked;
