/** Solving: the options of a solve, and what comes of it. */
@Export
@Version("1.1.0")
@NullMarked
package org.pithsolver.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
