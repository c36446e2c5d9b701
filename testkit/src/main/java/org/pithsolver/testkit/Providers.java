package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;

/** The constraint providers that a check can use, best first. */
final class Providers {
    /** A provider, with one of its signatures. */
    record Offer(ConstraintProvider provider, Signature signature, int rank) {}

    private final List<Offer> offers = new ArrayList<>();

    Providers(Services services, List<ConstraintProvider> preferred) {
        preferred.forEach(provider -> add(provider, Integer.MAX_VALUE));
        services.all(ConstraintProvider.class).forEach(provider -> add(provider, provider.rank()));
        for (ConstraintLibrary library : services.all(ConstraintLibrary.class)) {
            library.providers().forEach(provider -> add(provider, library.rank()));
        }
        offers.sort(Comparator.comparingInt(Offer::rank).reversed());
    }

    private void add(ConstraintProvider provider, int rank) {
        provider.signatures().forEach(signature -> offers.add(new Offer(provider, signature, rank)));
    }

    /** Returns the offers that a use of a constraint fits. */
    List<Offer> fitting(String name, List<Argument> arguments) {
        return offers.stream()
                .filter(offer -> offer.signature.name().equals(name) && fits(offer.signature, arguments))
                .toList();
    }

    private static boolean fits(Signature signature, List<Argument> arguments) {
        List<Signature.Parameter> parameters = signature.parameters();
        return parameters.size() == arguments.size()
                && IntStream.range(0, parameters.size())
                        .allMatch(i -> arguments.get(i).fits(parameters.get(i)));
    }
}
