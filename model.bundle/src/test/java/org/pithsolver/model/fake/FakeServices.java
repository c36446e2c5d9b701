package org.pithsolver.model.fake;

import java.util.Comparator;
import java.util.List;
import org.pithsolver.api.service.Ranked;
import org.pithsolver.api.service.Services;

/** Services that all come from the bundle "acme". */
public record FakeServices(List<Ranked> services) implements Services {
    public static FakeServices of(Ranked... services) {
        return new FakeServices(List.of(services));
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        return services.stream()
                .sorted(Comparator.comparingInt(Ranked::rank).reversed())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @Override
    public String originOf(Object service) {
        return "acme";
    }

    @Override
    public void close() {
        // nothing is leased
    }
}
