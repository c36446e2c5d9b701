package org.pithsolver.model.concrete;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.internal.NearMatch;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;

/** The domains and providers of a snapshot, indexed by sort and by name, best first. */
final class Catalog {
    private final Services services;
    private final Map<Sort, Domain> domains = new HashMap<>();
    private final Map<String, List<Offer>> offers = new HashMap<>();
    /** For each name that has been asked for, its offers with the derived ones. */
    private final Map<String, List<Offer>> completed = new HashMap<>();

    /**
     * One signature of one provider.
     *
     * @param origin the bundle that registered it
     */
    record Offer(ConstraintProvider provider, Signature signature, String origin, int rank) {}

    Catalog(Services services) {
        this.services = services;
        for (Domain domain : services.all(Domain.class)) {
            domains.putIfAbsent(domain.sort(), domain);
        }
        for (ConstraintProvider provider : services.all(ConstraintProvider.class)) {
            register(provider, provider);
        }
        for (ConstraintLibrary library : services.all(ConstraintLibrary.class)) {
            for (ConstraintProvider provider : library.providers()) {
                register(provider, library);
            }
        }
    }

    private void register(ConstraintProvider provider, Object service) {
        String origin = services.originOf(service);
        int rank = services.rankOf(service);
        for (Signature signature : provider.signatures()) {
            List<Offer> ranked = offers.get(signature.name());
            if (ranked == null) {
                ranked = new ArrayList<>(2);
                offers.put(signature.name(), ranked);
            }
            int place = ranked.size();
            while (place > 0 && ranked.get(place - 1).rank() < rank) {
                place--;
            }
            ranked.add(place, new Offer(provider, signature, origin, rank));
        }
    }

    Services services() {
        return services;
    }

    Domain domain(Sort sort) {
        Domain domain = domains.get(sort);
        if (domain == null) {
            throw services.missing("sort", sort.name());
        }
        return domain;
    }

    /** Returns the offers of a name. Every constraint has an {@code _imp} and a {@code _reif} form among them. */
    List<Offer> offers(String name) {
        List<Offer> ranked = complete(name);
        if (ranked.isEmpty()) {
            NearMatch match = new NearMatch(name);
            for (String known : new TreeSet<>(offers.keySet())) {
                match.consider(
                        Form.of(known) == Form.PLAIN ? known + Form.of(name).suffix() : known);
            }
            throw new ModelException(services.missing("constraint", name).problem() + match.advice());
        }
        return ranked;
    }

    private List<Offer> complete(String name) {
        List<Offer> ranked = completed.get(name);
        if (ranked == null) {
            ranked = provided(name);
            Form form = Form.of(name);
            if (form != Form.PLAIN) {
                DerivedOffers derived = new DerivedOffers(ranked);
                if (form == Form.IMPLIED) {
                    derived.weaken(provided(form.relation(name) + Form.REIFIED.suffix()));
                }
                derived.condition(provided(form.relation(name)), form);
                ranked = derived.all();
            }
            completed.put(name, ranked);
        }
        return ranked;
    }

    private List<Offer> provided(String name) {
        return offers.getOrDefault(name, List.of());
    }

    /** Returns the best offer whose signature fits a constraint. */
    Offer firstFit(FlatConstraint constraint) {
        List<Offer> ranked = offers(constraint.name());
        for (int i = 0; i < ranked.size(); i++) {
            if (Fitting.fits(ranked.get(i).signature(), constraint)) {
                return ranked.get(i);
            }
        }
        throw new ModelException(Fitting.describeMisfit(ranked, constraint));
    }
}
