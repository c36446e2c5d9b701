/** Real variables and expressions for Java models. Start from {@link org.pithsolver.real.model.Reals}. */
@Export
@Version("1.0.0")
@NullMarked
package org.pithsolver.real.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
