/** What MiniZinc needs to use Pith: the generated library and the solver configuration. */
@NullMarked
package org.pithsolver.command.library;

import org.jspecify.annotations.NullMarked;
