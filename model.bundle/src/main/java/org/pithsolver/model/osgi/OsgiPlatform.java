package org.pithsolver.model.osgi;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;

/** Finds services in the framework's registry. */
@Component
public final class OsgiPlatform implements Platform {
    private final BundleContext context;

    /** Is called by Declarative Services. */
    @Activate
    public OsgiPlatform(BundleContext context) {
        this.context = context;
    }

    @Override
    public Services lease() {
        return new OsgiServices(context);
    }
}
