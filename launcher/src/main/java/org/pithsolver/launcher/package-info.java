/** The {@code pith} command: parses the command line, starts Felix, and runs a command that a bundle supplies. */
@NullMarked
package org.pithsolver.launcher;

import org.jspecify.annotations.NullMarked;
