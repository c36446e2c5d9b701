/** What the subsolvers of one solve have in common: the request, its limits, and all that is known so far. */
@NullMarked
package org.pithsolver.search.blackboard;

import org.jspecify.annotations.NullMarked;
