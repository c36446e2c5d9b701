package org.pithsolver.search.conflict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;

/**
 * A model in which groups of constraints can be turned on, each by a Boolean. A constraint with no reified form is
 * posted on copies of its variables, which equal the originals while its switch is on. Such a constraint stays in force
 * on the copies, so if it has no solution by itself, neither has this model.
 */
final class Switches {
    private final FlatModel model;

    /** The reified constraints that are installed, as name/arity. */
    private final Set<String> reified = new HashSet<>();

    /** Starts from the constraints that always hold. */
    Switches(Services services, FlatModel background) {
        model = background.copy();
        model.satisfy();
        model.setSearch(List.of());
        List<ConstraintProvider> providers = new ArrayList<>(services.all(ConstraintProvider.class));
        for (ConstraintLibrary library : services.all(ConstraintLibrary.class)) {
            providers.addAll(library.providers());
        }
        for (ConstraintProvider provider : providers) {
            for (Signature signature : provider.signatures()) {
                // A provider of last resort only checks, and copies prune far more.
                if (provider.rank() > Integer.MIN_VALUE && isReified(signature.name())) {
                    reified.add(signature.name() + "/" + signature.parameters().size());
                }
            }
        }
    }

    private static boolean isReified(String name) {
        return name.endsWith("_imp") || name.endsWith("_reif");
    }

    FlatModel model() {
        return model;
    }

    /** Adds a group, and returns its switch. */
    FlatVar add(List<FlatConstraint> group) {
        FlatVar on = introduce(Sort.BOOL, null);
        for (FlatConstraint constraint : group) {
            if (!addReified(constraint, on)) {
                addOnCopies(constraint, on);
            }
        }
        return on;
    }

    private boolean addReified(FlatConstraint constraint, FlatVar on) {
        List<Term> arguments = new ArrayList<>(constraint.arguments());
        String name = constraint.name();
        String arity = "/" + (arguments.size() + 1);
        if (name.equals("bool_clause") && arguments.size() == 2) {
            List<Term> negated = new ArrayList<>(TermArray.elementsOf(arguments.get(1)));
            negated.add(on);
            arguments.set(1, new TermArray(negated));
        } else if (reified.contains(name + "_imp" + arity)) {
            name += "_imp";
            arguments.add(on);
        } else if (reified.contains(name + "_reif" + arity)) {
            FlatVar holds = introduce(Sort.BOOL, null);
            model.add("bool_clause", new TermArray(holds), new TermArray(on));
            name += "_reif";
            arguments.add(holds);
        } else {
            return false;
        }
        model.add(new FlatConstraint(name, arguments, List.of(), constraint.location()));
        return true;
    }

    private void addOnCopies(FlatConstraint constraint, FlatVar on) {
        Map<FlatVar, FlatVar> copies = new HashMap<>();
        model.add(renamed(constraint, original -> copies.computeIfAbsent(original, unused -> copy(original, on))));
    }

    private FlatVar copy(FlatVar original, FlatVar on) {
        FlatVar copy = introduce(original.sort(), model.domainOf(original));
        String sort = original.sort().equals(Sort.SET) ? "set" : original.sort().name();
        if (!addReified(new FlatConstraint(sort + "_eq", original, copy), on)) {
            throw new ModelException(
                    original.location(), "explaining a constraint on '" + original + "' needs " + sort + "_eq_reif");
        }
        return copy;
    }

    private FlatVar introduce(Sort sort, @Nullable Object domain) {
        FlatVar variable = model.newVariable(sort, domain);
        model.markIntroduced(variable);
        return variable;
    }

    /** Returns a constraint on other variables. */
    static FlatConstraint renamed(FlatConstraint constraint, UnaryOperator<FlatVar> renaming) {
        List<Term> arguments = new ArrayList<>();
        for (Term argument : constraint.arguments()) {
            arguments.add(renamed(argument, renaming));
        }
        return new FlatConstraint(constraint.name(), arguments, constraint.annotations(), constraint.location());
    }

    private static Term renamed(Term term, UnaryOperator<FlatVar> renaming) {
        if (term instanceof TermArray) {
            return new TermArray(TermArray.elementsOf(term).stream()
                    .map(element -> renamed(element, renaming))
                    .toList());
        }
        return term instanceof FlatVar variable ? renaming.apply(variable) : term;
    }
}
