/**
 * Models: variables, expressions over them, constraints and an objective. A model knows no solver. Start at {@link
 * org.pithsolver.model.Model}; sums and quantifiers are in {@link org.pithsolver.model.Exprs}, and the global
 * constraints in {@code org.pithsolver.model.global}. Arrays are Java's own, and are indexed from 0 everywhere.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.pithsolver.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
