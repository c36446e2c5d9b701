/** Reads and writes FlatZinc. Start from {@link org.pithsolver.flatzinc.FlatZinc}. */
@Export
@Version("1.0.0")
@NullMarked
package org.pithsolver.flatzinc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
