package org.pithsolver.api.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.FlatModel;

/** The service that makes programs: the paper's &gamma;. */
@ProviderType
public interface Concretizer extends Ranked {
    /** Makes an empty program on a new engine, from leased services. */
    Program create(Services services, boolean learning, long seed);

    /** Makes a checker that uses the providers' plain evaluation, which shares nothing with their propagators. */
    Checker checker(Services services, FlatModel model);

    /** Checks solutions of one model. */
    @ProviderType
    interface Checker {
        /** Returns what the values of the variables, by index, violate; or null if they are a solution. */
        @Nullable
        String violation(List<Object> values);
    }
}
