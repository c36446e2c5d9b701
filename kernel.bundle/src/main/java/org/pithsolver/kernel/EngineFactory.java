package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ProviderType;

/** The service that makes engines. */
@ProviderType
public interface EngineFactory {
    /** Makes an engine that keeps reasons, or one that does not. */
    Engine create(boolean learning);
}
