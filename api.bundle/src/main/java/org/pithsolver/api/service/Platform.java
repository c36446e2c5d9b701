package org.pithsolver.api.service;

import org.osgi.annotation.versioning.ProviderType;

/** Where services are found: an OSGi service, or {@link #local()} where there is no OSGi. */
@ProviderType
public interface Platform {
    /** Takes a snapshot of the services. They stay usable until it is closed, whatever is uninstalled meanwhile. */
    Services lease();

    /** Returns the services on the class path or module path that Pith was loaded from. */
    static Platform local() {
        return local(Platform.class.getClassLoader());
    }

    /** Returns the services that a class loader can see. */
    static Platform local(ClassLoader loader) {
        return new LocalServices(loader);
    }
}
