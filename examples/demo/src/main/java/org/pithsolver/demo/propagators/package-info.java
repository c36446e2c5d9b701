/** Constraints of a user's own, written on the kernel as the paper writes them. */
@NullMarked
package org.pithsolver.demo.propagators;

import org.jspecify.annotations.NullMarked;
