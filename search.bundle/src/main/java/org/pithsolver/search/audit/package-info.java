/** Finding the bundle that is at fault: wrong reasons, and exceptions during search. */
@NullMarked
package org.pithsolver.search.audit;

import org.jspecify.annotations.NullMarked;
