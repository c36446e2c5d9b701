/** Writes files, and names the file and the cause when that fails. */
@NullMarked
package org.pithsolver.flatzinc.disk;

import org.jspecify.annotations.NullMarked;
