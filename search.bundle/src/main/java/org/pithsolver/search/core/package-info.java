/** The searches that branch on atoms, and the solve that drives them. */
@NullMarked
package org.pithsolver.search.core;

import org.jspecify.annotations.NullMarked;
