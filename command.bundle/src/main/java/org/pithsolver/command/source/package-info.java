/** Leads from FlatZinc that MiniZinc made back to the model's own lines and expressions. */
@NullMarked
package org.pithsolver.command.source;

import org.jspecify.annotations.NullMarked;
