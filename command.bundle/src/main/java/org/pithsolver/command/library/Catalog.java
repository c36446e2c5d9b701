package org.pithsolver.command.library;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;

/** The constraints that are installed. */
public final class Catalog {
    private Catalog() {}

    /**
     * A constraint and who supplies it.
     *
     * @param signature the constraint
     * @param origin the bundle
     */
    public record Entry(Signature signature, String origin) {}

    /** Returns the signatures of all providers, those of the highest rank first. */
    public static List<Entry> of(Services services) {
        List<ConstraintProvider> singles = services.all(ConstraintProvider.class);
        List<ConstraintLibrary> libraries = services.all(ConstraintLibrary.class);
        List<Entry> entries = new ArrayList<>();
        int single = 0;
        int library = 0;
        while (single < singles.size() || library < libraries.size()) {
            if (rank(services, singles, single) >= rank(services, libraries, library)) {
                ConstraintProvider provider = singles.get(single++);
                add(provider, services.originOf(provider), entries);
            } else {
                ConstraintLibrary next = libraries.get(library++);
                for (ConstraintProvider provider : next.providers()) {
                    add(provider, services.originOf(next), entries);
                }
            }
        }
        return entries;
    }

    private static long rank(Services services, List<?> ranked, int index) {
        return index < ranked.size() ? services.rankOf(ranked.get(index)) : Long.MIN_VALUE;
    }

    private static void add(ConstraintProvider provider, String origin, List<Entry> entries) {
        for (Signature signature : provider.signatures()) {
            entries.add(new Entry(signature, origin));
        }
    }
}
