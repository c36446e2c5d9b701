/** Real variables, as propagators see them. */
@Export
@Version("1.0.0")
@NullMarked
package org.pithsolver.real.variable;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
