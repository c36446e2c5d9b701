/** Non-linear arithmetic, minimum and maximum, and membership in a constant set. */
@NullMarked
package org.pithsolver.fd.arithmetic;

import org.jspecify.annotations.NullMarked;
