/** JMH benchmarks of the hot loops. */
@NullMarked
package org.pithsolver.bench.kernel;

import org.jspecify.annotations.NullMarked;
