/** Cuts short the bounds that creep round a cycle of constraints. Start at {@link CycleAccelerator}. */
@NullMarked
package org.pithsolver.clause.creep;

import org.jspecify.annotations.NullMarked;
