package org.pithsolver.bench.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.bench.growth.Recipes.Recipe;
import org.pithsolver.real.variable.RealVar;

/**
 * The cases of the benchmark. A constraint on arrays or sets is posted once, from its {@linkplain Recipes recipe}; any
 * other is posted n times. The search makes the Boolean of an implied form true, and that of a reified form false.
 */
final class Cases {
    private static final List<String> SELECTIONS = List.of(
            "input_order",
            "first_fail",
            "anti_first_fail",
            "smallest",
            "largest",
            "occurrence",
            "most_constrained",
            "max_regret",
            "dom_w_deg",
            "random_order");
    private static final List<String> SPLITS = List.of(
            "indomain_min",
            "indomain_max",
            "indomain_median",
            "indomain_random",
            "indomain_split",
            "outdomain_min",
            "outdomain_max",
            "outdomain_median",
            "outdomain_random");

    final List<Case> all = new ArrayList<>();

    /** The signatures that have no case. */
    final List<Signature> uncovered = new ArrayList<>();

    private final Recipes recipes = new Recipes();

    Cases(Services services) {
        List<ConstraintProvider> providers = new ArrayList<>(services.all(ConstraintProvider.class));
        services.all(ConstraintLibrary.class).forEach(library -> providers.addAll(library.providers()));
        for (ConstraintProvider provider : providers) {
            if (!services.originOf(provider).contains("demo")) {
                provider.signatures().forEach(this::cover);
            }
        }
        sorts();
        lookups();
    }

    private void cover(Signature signature) {
        String name = signature.name();
        if (signature.parameters().stream().allMatch(Cases::isScalar)) {
            boolean isReal = signature.parameters().get(0).sort().equals(RealVar.SORT);
            all.add(new Case(
                    name + "/" + signature.parameters().size(),
                    isReal ? Recipes.SMALL : Recipes.USUAL,
                    "",
                    d -> postCopies(d, signature)));
            return;
        }
        int before = all.size();
        for (Recipe recipe : recipes.of(Form.of(name).relation(name))) {
            if (fits(recipe, signature)) {
                all.add(new Case(
                        (name + "/" + signature.parameters().size() + " " + recipe.variant()).strip(),
                        recipe.size(),
                        recipe.isSquare() ? signature.cost() : "",
                        d -> post(d, signature, recipe.arguments().apply(d))));
            }
        }
        if (all.size() == before) {
            uncovered.add(signature);
        }
    }

    private static boolean isScalar(Signature.Parameter parameter) {
        return !parameter.isArray()
                && List.of(Sort.INT, Sort.BOOL, RealVar.SORT).contains(parameter.sort());
    }

    /** Of two signatures with one name, a recipe serves the one that has set variables where it has. */
    private static boolean fits(Recipe recipe, Signature signature) {
        List<Term> arguments = recipe.arguments().apply(new Draft(10));
        for (int i = 0; i < arguments.size(); i++) {
            Signature.Parameter parameter = signature.parameters().get(i);
            if (parameter.sort().equals(Sort.SET)
                    && !parameter.isArray()
                    && parameter.isVariable() != arguments.get(i) instanceof FlatVar) {
                return false;
            }
        }
        return true;
    }

    private static void post(Draft draft, Signature signature, List<Term> given) {
        List<Term> arguments = new ArrayList<>(given);
        if (arguments.size() < signature.parameters().size()) {
            Term condition = draft.bool();
            arguments.add(condition);
            draft.prefer(List.of(condition), Form.of(signature.name()) == Form.IMPLIED);
        }
        draft.model.add(signature.name(), arguments.toArray(new Term[0]));
    }

    private static void postCopies(Draft draft, Signature signature) {
        List<Term> lastArguments = new ArrayList<>();
        for (int copy = 0; copy < draft.n; copy++) {
            Term[] arguments = signature.parameters().stream()
                    .map(parameter -> scalar(draft, parameter))
                    .toArray(Term[]::new);
            draft.model.add(signature.name(), arguments);
            lastArguments.add(arguments[arguments.length - 1]);
        }
        Form form = Form.of(signature.name());
        if (form != Form.PLAIN) {
            draft.prefer(lastArguments, form == Form.IMPLIED);
        }
    }

    private static Term scalar(Draft draft, Signature.Parameter parameter) {
        if (parameter.sort().equals(Sort.BOOL)) {
            return draft.bool();
        }
        if (parameter.sort().equals(Sort.INT)) {
            return parameter.isVariable() ? draft.integer(1, 9) : Draft.number(2);
        }
        return parameter.isVariable()
                ? draft.real(0.125, 4)
                : Draft.decimal(parameter.name().equals("high") ? 2 : 1);
    }

    private void add(String name, Consumer<Draft> author) {
        all.add(new Case(name, Recipes.USUAL, "", author));
    }

    /** Many variables under each choice of variable, and one large variable under each choice of value. */
    private void sorts() {
        for (String select : SELECTIONS) {
            searched("int", select, "indomain_min", d -> d.array(i -> d.integer(i % 7, 9 + i % 11)));
            searched("set", select, "indomain_min", d -> d.array(i -> d.set(i % 3, 4)));
        }
        searched("bool", "first_fail", "indomain_max", Draft::bools);
        searched("float", "first_fail", "indomain_split", d -> d.reals(0, 10));
        for (String split : SPLITS) {
            boolean ranks = split.equals("outdomain_median") || split.equals("outdomain_random");
            all.add(new Case(
                    "int input_order, " + split, Recipes.USUAL, ranks ? "O(d / 64) to rank d values" : "", d -> {
                        TermArray variable = new TermArray(d.model.newVariable(Sort.INT, d.evens()));
                        d.search("int_search", variable, "input_order", split);
                    }));
            searched("set", "first_fail", split, d -> new TermArray(d.set(1, d.n), d.set(1, d.n)));
        }
    }

    private void searched(String sort, String select, String split, Function<Draft, TermArray> variables) {
        add(sort + " " + select + ", " + split, d -> d.search(sort + "_search", variables.apply(d), select, split));
    }

    /** A first solution takes one look at a table, so these ask for the best. */
    private void lookups() {
        add("array_int_element/3 cheapest of three", d -> {
            TermArray picks = Draft.array(3, i -> d.integer(1, d.n));
            TermArray costs = Draft.array(4, i -> d.integer(0, 4_000_000));
            Term prices = d.numbers(i -> Draft.scattered(i + 1));
            for (int i = 0; i < picks.size(); i++) {
                d.model.add("array_int_element", picks.get(i), prices, costs.get(i));
            }
            d.model.add("pith_all_different", picks);
            d.model.add("int_lin_eq", Draft.numbers(4, i -> i < 3 ? 1 : -1), costs, Draft.number(0));
            d.model.minimize(costs.get(3));
        });
    }
}
