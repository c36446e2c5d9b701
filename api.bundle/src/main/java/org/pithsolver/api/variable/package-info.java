/**
 * The variables that propagators work on. Every pruning call comes with a reason and without one; the second is always
 * sound, and the first lets the search learn more.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.pithsolver.api.variable;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
