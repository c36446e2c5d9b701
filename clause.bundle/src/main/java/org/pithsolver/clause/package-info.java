/** The clause store and conflict analysis. They know atoms, and no domain. */
@NullMarked
package org.pithsolver.clause;

import org.jspecify.annotations.NullMarked;
