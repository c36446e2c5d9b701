package org.pithsolver.api.internal;

import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.service.ProviderException;

/** What every program is besides, though its API does not say so: one whose reasons can be verified. */
@ProviderType
public interface Audited {
    /** Starts to verify reasons, at the root. A wrong one then ends its solve with a {@link ProviderException}. */
    void checkReasons();
}
