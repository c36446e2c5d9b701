/**
 * What Pith's own bundles share: the contract of the clause store, the FlatZinc writer, and some helpers. It is no part
 * of the API, and any release may change it.
 */
@Export(
        attribute =
                "x-friends:=\"org.pithsolver.clause,org.pithsolver.flatzinc,org.pithsolver.model,org.pithsolver.search\"")
@Version("2.0.0")
@NullMarked
package org.pithsolver.api.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
