package org.pithsolver.api.service;

import org.osgi.annotation.versioning.ConsumerType;

/** A service that says how it ranks among others of its kind. */
@ConsumerType
public interface Ranked {
    /** Returns the rank; the highest wins. In OSGi a {@code service.ranking} property takes its place. */
    default int rank() {
        return 0;
    }
}
