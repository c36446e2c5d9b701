package org.pithsolver.model.osgi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.pithsolver.api.service.Ranked;
import org.pithsolver.api.service.Services;

/** A snapshot of every service that is registered under one of Pith's interfaces. */
final class OsgiServices implements Services {
    private static final String FILTER = "(" + Constants.OBJECTCLASS + "=org.pithsolver.*)";

    private final BundleContext context;
    private final List<Held> held = new ArrayList<>();

    private record Held(ServiceReference<?> reference, List<String> types, Object service, String origin, int rank)
            implements Comparable<Held> {
        @Override
        public int compareTo(Held other) {
            return rank != other.rank
                    ? Integer.compare(other.rank, rank)
                    : service.getClass()
                            .getName()
                            .compareTo(other.service.getClass().getName());
        }
    }

    OsgiServices(BundleContext context) {
        this.context = context;
        ServiceReference<?>[] references;
        try {
            references = context.getServiceReferences((String) null, FILTER);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        for (ServiceReference<?> reference : references == null ? new ServiceReference<?>[0] : references) {
            Bundle bundle = reference.getBundle();
            Object service = context.getService(reference);
            if (bundle != null && service != null) {
                int rank = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking
                        ? ranking
                        : service instanceof Ranked ranked ? ranked.rank() : 0;
                List<String> types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
                held.add(new Held(reference, types, service, bundle.getSymbolicName(), rank));
            }
        }
        Collections.sort(held);
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>();
        for (Held one : held) {
            if (one.types().contains(type.getName()) && type.isInstance(one.service())) {
                services.add(type.cast(one.service()));
            }
        }
        return services;
    }

    private Held find(Object service) {
        for (Held one : held) {
            if (one.service() == service) {
                return one;
            }
        }
        throw new IllegalArgumentException(service + " is not one of these services");
    }

    @Override
    public String originOf(Object service) {
        return find(service).origin();
    }

    @Override
    public int rankOf(Object service) {
        return find(service).rank();
    }

    @Override
    public void close() {
        try {
            for (Held one : held) {
                context.ungetService(one.reference());
            }
        } catch (IllegalStateException stopped) {
            // this bundle has stopped, and the framework has released its services
        }
        held.clear();
    }
}
