package org.pithsolver.model.osgi;

import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;

/** Finds services in the framework's registry, and takes the operator's settings from Configuration Admin. */
@Component(immediate = true, configurationPid = Settings.PID)
public final class OsgiPlatform implements Platform {
    private final BundleContext context;
    private final Registry registry;
    private volatile Map<String, String> settings;

    /** Is called by Declarative Services. */
    @Activate
    public OsgiPlatform(BundleContext context, Map<String, Object> configuration) throws InvalidSyntaxException {
        this.context = context;
        this.settings = Settings.read(context, configuration);
        this.registry = new Registry(context);
    }

    /** Is called by Declarative Services. */
    @Modified
    public void configure(Map<String, Object> configuration) {
        settings = Settings.read(context, configuration);
    }

    /** Is called by Declarative Services. */
    @Deactivate
    public void close() {
        registry.close();
    }

    @Override
    public Services lease() {
        Map<String, String> present = settings;
        long grace = Long.parseLong(present.getOrDefault(Settings.SWAP_GRACE, Settings.DEFAULT_SWAP_GRACE));
        return new OsgiServices(registry, registry.lease(grace), present.get(Settings.DOMAIN));
    }

    @Override
    public Map<String, String> settings() {
        return settings;
    }
}
