/** Solving on many processes: a coordinator, and workers that come and go. */
@NullMarked
package org.pithsolver.cluster;

import org.jspecify.annotations.NullMarked;
