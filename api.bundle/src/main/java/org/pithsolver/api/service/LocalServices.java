package org.pithsolver.api.service;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** Services through {@link ServiceLoader}. They never change, so the platform is its own snapshot. */
final class LocalServices implements Platform, Services {
    private final ClassLoader loader;
    private final Map<Class<?>, List<?>> loaded = new HashMap<>();

    LocalServices(ClassLoader loader) {
        this.loader = loader;
    }

    @Override
    public Services lease() {
        return this;
    }

    @Override
    public synchronized <T> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>();
        for (Object service : loaded.computeIfAbsent(type, this::load)) {
            services.add(type.cast(service));
        }
        return services;
    }

    private List<?> load(Class<?> type) {
        LocalServices.class.getModule().addUses(type);
        List<Object> services = new ArrayList<>();
        for (Object service : ServiceLoader.load(type, loader)) {
            services.add(service);
        }
        services.sort(Comparator.comparingLong((Object service) -> service instanceof Ranked r ? -(long) r.rank() : 0)
                .thenComparing(service -> service.getClass().getName()));
        return services;
    }

    @Override
    public String originOf(Object service) {
        Module module = service.getClass().getModule();
        return module.isNamed() ? module.getName() : service.getClass().getPackageName();
    }

    @Override
    public void close() {
        // nothing is leased
    }
}
