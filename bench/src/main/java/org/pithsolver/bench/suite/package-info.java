/** Times FlatZinc solvers side by side on a suite of MiniZinc models. */
@NullMarked
package org.pithsolver.bench.suite;

import org.jspecify.annotations.NullMarked;
