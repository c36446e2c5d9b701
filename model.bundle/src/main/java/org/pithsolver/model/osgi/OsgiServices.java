package org.pithsolver.model.osgi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Services;

/** A lease of the services of one moment, with the ranks that they had then. */
final class OsgiServices implements Services {
    private final Registry registry;
    private List<Supply> leased;
    private volatile List<Held> held;

    private record Held(Supply supply, Object service, int rank) implements Comparable<Held> {
        @Override
        public int compareTo(Held other) {
            return rank != other.rank
                    ? Integer.compare(other.rank, rank)
                    : service.getClass()
                            .getName()
                            .compareTo(other.service.getClass().getName());
        }
    }

    /** Takes over leased services. A domain that has the preferred name outranks all others. */
    OsgiServices(Registry registry, List<Supply> leased, @Nullable String preferred) {
        this.registry = registry;
        this.leased = leased;
        List<Held> usable = new ArrayList<>();
        // Latest first, so that of two versions of a bundle the one that came last wins a tie.
        for (int i = leased.size() - 1; i >= 0; i--) {
            Supply supply = leased.get(i);
            Object service = supply.service();
            if (service != null) {
                boolean first =
                        service instanceof Domain domain && domain.name().equals(preferred);
                usable.add(new Held(supply, service, first ? Integer.MAX_VALUE : supply.rank()));
            }
        }
        Collections.sort(usable);
        this.held = usable;
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>();
        for (Held one : held) {
            if (one.supply().isRegisteredAs(type) && type.isInstance(one.service())) {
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
        return find(service).supply().origin();
    }

    @Override
    public int rankOf(Object service) {
        return find(service).rank();
    }

    @Override
    public synchronized void close() {
        registry.release(leased);
        leased = List.of();
        held = List.of();
    }
}
