package org.pithsolver.model.concrete;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.ProviderException;

/** Checks values against a flat model, by the plain evaluation of domains and providers. */
final class SolutionChecker implements Concretizer.Checker {
    private final Catalog catalog;
    private final FlatModel model;
    private final Catalog.Offer[] offers;

    SolutionChecker(Catalog catalog, FlatModel model) {
        this.catalog = catalog;
        this.model = model;
        this.offers = new Catalog.Offer[model.constraints().size()];
        for (int i = 0; i < offers.length; i++) {
            FlatConstraint constraint = model.constraints().get(i);
            try {
                offers[i] = catalog.firstFit(constraint);
            } catch (ModelException e) {
                throw new ModelException(constraint.location(), e.problem());
            }
        }
    }

    @Override
    public @Nullable String violation(List<Object> values) {
        for (FlatVar variable : model.variables()) {
            Object value = values.get(variable.index());
            if (!catalog.domain(variable.sort()).admits(model.domainOf(variable), value)) {
                return "the domain of " + variable + ", which lacks " + value;
            }
        }
        List<FlatConstraint> constraints = model.constraints();
        for (int i = 0; i < offers.length; i++) {
            FlatConstraint constraint = constraints.get(i);
            if (!holds(offers[i], constraint, values)) {
                return constraint + (constraint.location() == null ? "" : " at " + constraint.location());
            }
        }
        return null;
    }

    private static boolean holds(Catalog.Offer offer, FlatConstraint constraint, List<Object> values) {
        Object[] arguments = new Object[constraint.arity()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = evaluate(constraint.argument(i), values);
        }
        try {
            return offer.provider().holds(new Arguments(offer.signature(), arguments));
        } catch (RuntimeException | LinkageError e) {
            throw new ProviderException(offer.origin(), "checking " + constraint.name(), e);
        }
    }

    private static Object evaluate(Term term, List<Object> values) {
        if (term instanceof FlatVar variable) {
            return values.get(variable.index());
        }
        if (term instanceof TermArray array) {
            Object[] elements = new Object[array.size()];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = evaluate(array.get(i), values);
            }
            return elements;
        }
        return term instanceof Constant constant ? constant.value() : term;
    }
}
