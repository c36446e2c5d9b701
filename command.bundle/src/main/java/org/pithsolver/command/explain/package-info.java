/** The user's own constraints, as the members of a conflict. */
@NullMarked
package org.pithsolver.command.explain;

import org.jspecify.annotations.NullMarked;
