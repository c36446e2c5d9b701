/** Branchers, which choose the next decision, and the reading of a model's search annotations. */
@NullMarked
package org.pithsolver.search.branch;

import org.jspecify.annotations.NullMarked;
