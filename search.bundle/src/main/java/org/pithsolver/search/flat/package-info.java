/** Solving flat models: the way in for front ends such as FlatZinc. */
@Export
@Version("1.1.0")
@NullMarked
package org.pithsolver.search.flat;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
