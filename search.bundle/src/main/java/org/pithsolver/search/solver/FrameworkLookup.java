package org.pithsolver.search.solver;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.pithsolver.api.service.Platform;

/** Finds the platform service. This class cannot be used where OSGi's own are missing. */
final class FrameworkLookup {
    private FrameworkLookup() {}

    /** Returns null if this class was not loaded from a bundle. */
    static @Nullable Platform platform() {
        Bundle bundle = FrameworkUtil.getBundle(FrameworkLookup.class);
        if (bundle == null) {
            return null;
        }
        BundleContext context = bundle.getBundleContext();
        ServiceReference<Platform> reference = context == null ? null : context.getServiceReference(Platform.class);
        if (context == null || reference == null) {
            throw new IllegalStateException(
                    "start the bundles org.pithsolver.model and org.pithsolver.search, and Declarative Services");
        }
        return context.getService(reference);
    }
}
