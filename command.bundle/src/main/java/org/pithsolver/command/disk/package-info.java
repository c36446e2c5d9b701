/** Writes files, and names the file and the cause when that fails. */
@NullMarked
package org.pithsolver.command.disk;

import org.jspecify.annotations.NullMarked;
