/** Flat models: variables, and constraints that are a name with arguments. They know no solver. */
@Export
@Version("1.0.0")
@NullMarked
package org.pithsolver.api.flat;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
