package org.pithsolver.api.service;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Where services are found: an OSGi service, or {@link #local()} where there is no OSGi. */
@ProviderType
public interface Platform {
    /** Takes a snapshot of the services. They stay usable until it is closed, whatever is uninstalled meanwhile. */
    Services lease();

    /**
     * Returns the defaults that the operator has set, by name: {@code timeLimit} (in milliseconds), {@code
     * failureLimit} and {@code threads}, which are positive whole numbers, and {@code domain}.
     */
    default Map<String, String> settings() {
        return Map.of();
    }

    /** Returns the services on the class path or module path that Pith was loaded from. */
    static Platform local() {
        return local(Platform.class.getClassLoader());
    }

    /** Returns the services that a class loader can see. */
    static Platform local(ClassLoader loader) {
        return new LocalServices(loader);
    }
}
