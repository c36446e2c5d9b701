/** The real domain and its constraints: interval propagation with outward rounding, and search by bisection. */
@NullMarked
package org.pithsolver.real;

import org.jspecify.annotations.NullMarked;
