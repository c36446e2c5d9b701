package org.pithsolver.api.service;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that registers many providers at once, which starts faster than a component for each. */
@ConsumerType
public interface ConstraintLibrary extends Ranked {
    /** Returns the providers. They all take this library's rank. */
    List<ConstraintProvider> providers();
}
