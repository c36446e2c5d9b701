/** Installed engines as subsolvers. */
@NullMarked
package org.pithsolver.search.foreign;

import org.jspecify.annotations.NullMarked;
