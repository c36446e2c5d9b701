/** Linear equations, inequalities and disequations, and comparisons of two integers, plain or under a guard. */
@NullMarked
package org.pithsolver.fd.linear;

import org.jspecify.annotations.NullMarked;
