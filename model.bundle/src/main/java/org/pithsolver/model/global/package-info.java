/**
 * The global constraints, for static import. Each returns a relation, which constrains nothing until it is added to a
 * model, or the value of a function. Indices count from 0. Choose how hard one prunes with {@link
 * org.pithsolver.model.BoolExpr#domainConsistent()}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.pithsolver.model.global;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
