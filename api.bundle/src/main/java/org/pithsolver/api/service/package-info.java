/**
 * The services that bundles register and find: domains, constraint providers, operators and concretizations. One
 * instance of a service serves every solve and every thread, so it keeps no state of its own.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.pithsolver.api.service;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
