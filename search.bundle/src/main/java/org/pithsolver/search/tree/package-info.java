/** The subsolvers that branch on atoms, their two walks, and the cursor that all walks move. */
@NullMarked
package org.pithsolver.search.tree;

import org.jspecify.annotations.NullMarked;
