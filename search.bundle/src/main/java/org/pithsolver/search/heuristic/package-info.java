/** The black-box searches that can be chosen by name. */
@NullMarked
package org.pithsolver.search.heuristic;

import org.jspecify.annotations.NullMarked;
