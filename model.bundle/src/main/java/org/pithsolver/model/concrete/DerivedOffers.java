package org.pithsolver.model.concrete;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Signature.Parameter;
import org.pithsolver.model.concrete.Catalog.Offer;
import org.pithsolver.model.conditional.ConditionalProvider;
import org.pithsolver.model.conditional.WeakenedProvider;

/** The offers of one {@code _imp} or {@code _reif} name: those of providers, and then what follows from other forms. */
final class DerivedOffers {
    private final List<Offer> offers;

    DerivedOffers(List<Offer> provided) {
        this.offers = new ArrayList<>(provided);
    }

    /** Derives a half-reified form from each reified one. */
    void weaken(List<Offer> reified) {
        List<Offer> earlier = List.copyOf(offers);
        for (Offer offer : reified) {
            List<Parameter> parameters = offer.signature().parameters();
            if (!parameters.isEmpty() && isControl(parameters.get(parameters.size() - 1))) {
                add(new WeakenedProvider(offer.provider(), offer.signature()), offer, earlier);
            }
        }
    }

    private static boolean isControl(Parameter parameter) {
        return parameter.isVariable()
                && !parameter.isArray()
                && parameter.sort().equals(Sort.BOOL);
    }

    /** Derives a form from each plain one. */
    void condition(List<Offer> plain, Form form) {
        List<Offer> earlier = List.copyOf(offers);
        for (Offer offer : plain) {
            add(new ConditionalProvider(offer.provider(), offer.signature(), form), offer, earlier);
        }
    }

    private void add(ConstraintProvider derived, Offer source, List<Offer> better) {
        Signature signature = derived.signatures().get(0);
        for (Offer offer : better) {
            if (Fitting.haveSameTypes(signature, offer.signature())) {
                return;
            }
        }
        offers.add(new Offer(derived, signature, source.origin(), source.rank()));
    }

    List<Offer> all() {
        return offers;
    }
}
