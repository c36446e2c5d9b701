package org.pithsolver.api.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;

/** The constraints that some services provide. */
public final class Provided {
    private Provided() {}

    /** Returns their names, without those of the conditional forms that are derived. */
    public static Set<String> names(Services services) {
        List<ConstraintProvider> providers = new ArrayList<>(services.all(ConstraintProvider.class));
        for (ConstraintLibrary library : services.all(ConstraintLibrary.class)) {
            providers.addAll(library.providers());
        }
        Set<String> names = new HashSet<>();
        for (ConstraintProvider provider : providers) {
            for (Signature signature : provider.signatures()) {
                names.add(signature.name());
            }
        }
        return names;
    }
}
