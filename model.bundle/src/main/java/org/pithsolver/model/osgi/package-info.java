/** The platform inside an OSGi framework. Nothing here is loaded elsewhere. */
@NullMarked
package org.pithsolver.model.osgi;

import org.jspecify.annotations.NullMarked;
