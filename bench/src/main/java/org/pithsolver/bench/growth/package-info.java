/** How the time to solve grows with size, for every constraint, sort and search. */
@NullMarked
package org.pithsolver.bench.growth;

import org.jspecify.annotations.NullMarked;
