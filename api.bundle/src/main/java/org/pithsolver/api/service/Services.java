package org.pithsolver.api.service;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.ModelException;

/** A snapshot of the installed services, leased until it is closed. */
@ProviderType
public interface Services extends AutoCloseable {
    /** Returns the services of a type, highest rank first; equal ranks go by class name. */
    <T> List<T> all(Class<T> type);

    /** Returns the name of the bundle, module or package that a service comes from. */
    String originOf(Object service);

    /** Returns the rank that a service has in this snapshot. */
    default int rankOf(Object service) {
        return service instanceof Ranked ranked ? ranked.rank() : 0;
    }

    /**
     * Returns the service of a type with the highest rank.
     *
     * @throws ModelException if there is none
     */
    default <T> T best(Class<T> type) {
        List<T> found = all(type);
        if (found.isEmpty()) {
            throw missing("service", type.getSimpleName());
        }
        return found.get(0);
    }

    /** Returns the error for a missing "sort", "constraint" or "service". It names the bundle that would supply it. */
    default ModelException missing(String kind, String name) {
        return new ModelException(Suppliers.describe(kind, name));
    }

    @Override
    void close();
}
