package org.pithsolver.api.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pithsolver.api.service.Services;

/** A snapshot of services, with the user's own. */
public final class ExtendedServices implements Services {
    private final Services installed;
    private final List<Object> extras;

    /** Puts some services beside the installed ones. */
    public ExtendedServices(Services installed, List<Object> own) {
        this.installed = installed;
        this.extras = List.copyOf(own);
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>();
        for (Object extra : extras) {
            if (type.isInstance(extra)) {
                services.add(type.cast(extra));
            }
        }
        services.addAll(installed.all(type));
        services.sort(Comparator.comparingLong(service -> -(long) rankOf(service)));
        return services;
    }

    @Override
    public String originOf(Object service) {
        return extras.contains(service) ? service.getClass().getPackageName() : installed.originOf(service);
    }

    @Override
    public int rankOf(Object service) {
        return extras.contains(service) ? Services.super.rankOf(service) : installed.rankOf(service);
    }

    @Override
    public void close() {
        installed.close();
    }
}
