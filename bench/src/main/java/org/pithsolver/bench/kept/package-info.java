/** A solver that is kept for many solves. */
@NullMarked
package org.pithsolver.bench.kept;

import org.jspecify.annotations.NullMarked;
