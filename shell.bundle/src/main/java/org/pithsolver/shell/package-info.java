/** Commands for the Gogo shell. */
@NullMarked
package org.pithsolver.shell;

import org.jspecify.annotations.NullMarked;
