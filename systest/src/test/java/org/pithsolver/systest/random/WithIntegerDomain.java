package org.pithsolver.systest.random;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Services;

/** Some services, with only one of their integer domains. */
record WithIntegerDomain(Services installed, String name) implements Services {
    WithIntegerDomain {
        assertTrue(
                installed.all(Domain.class).stream()
                        .anyMatch(domain -> domain.name().equals(name)),
                name + " is not installed");
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>(installed.all(type));
        services.removeIf(service -> service instanceof Domain domain
                && domain.sort().equals(Sort.INT)
                && !domain.name().equals(name));
        return services;
    }

    @Override
    public String originOf(Object service) {
        return installed.originOf(service);
    }

    @Override
    public void close() {
        installed.close();
    }
}
