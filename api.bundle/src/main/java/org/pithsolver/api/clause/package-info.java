/** The contract of the clause store, which propagates clauses over atoms and learns new ones from conflicts. */
@Export
@Version("1.0.0")
@NullMarked
package org.pithsolver.api.clause;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
