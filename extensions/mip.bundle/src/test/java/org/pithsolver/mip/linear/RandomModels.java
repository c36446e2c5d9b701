package org.pithsolver.mip.linear;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/** Draws small models from the installed constraints that have a linear form. */
public final class RandomModels {
    private final Random random;
    private final FlatModel model = new FlatModel();

    /** Starts a model of three integers, with holes, and three Booleans. */
    public RandomModels(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (int i = 0; i < 3; i++) {
            model.markOutput(model.newVariable(Sort.INT, set()));
            model.markOutput(model.newVariable(Sort.BOOL, null));
        }
    }

    /** Returns the signatures to draw from. */
    public static List<Signature> covered(Services services) {
        Linearizer linearizer = new Linearizer(unused -> {});
        return services.all(ConstraintLibrary.class).stream()
                .flatMap(library -> library.providers().stream())
                .flatMap(provider -> provider.signatures().stream())
                .filter(signature -> linearizer.covers(signature.name()))
                .filter(signature -> signature.parameters().stream()
                        .allMatch(parameter -> !parameter.isVariable() || Linearizer.covers(parameter.sort())))
                .toList();
    }

    /** Returns the assignments of the outputs that an engine lists, with any repeats. */
    public static List<String> solutions(Services services, FlatModel model, String engine) {
        List<String> found = new ArrayList<>();
        SolveOptions options = SolveOptions.defaults().withAllSolutions(true).withEngine(engine);
        FlatResult result = FlatSolver.solve(
                services,
                model,
                options,
                solution -> found.add(model.variables().stream()
                        .filter(model::isOutput)
                        .map(solution::value)
                        .toList()
                        .toString()));
        assertTrue(result.outcome().isComplete());
        Collections.sort(found);
        return found;
    }

    /** Adds a constraint on random arguments, and returns the model. */
    public FlatModel add(Signature signature) {
        String name = signature.name();
        int length = 1 + random.nextInt(3);
        List<Term> arguments = new ArrayList<>();
        for (Signature.Parameter parameter : signature.parameters()) {
            boolean isDivisor = (name.equals("int_div") || name.equals("int_mod")) && arguments.size() == 1;
            int size = name.startsWith("pith_table") && !parameter.isVariable() ? 4 * length : length;
            List<Term> terms = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                terms.add(term(parameter.sort(), parameter.isVariable() && !isDivisor, name.equals("pith_knapsack")));
            }
            arguments.add(parameter.isArray() ? new TermArray(terms) : terms.get(0));
        }
        model.add(name, arguments.toArray(new Term[0]));
        return model;
    }

    private Term term(Sort sort, boolean mayVary, boolean isNatural) {
        if (mayVary && random.nextInt(6) > 0) {
            return model.variables().get(2 * random.nextInt(3) + (sort.equals(Sort.BOOL) ? 1 : 0));
        }
        if (sort.equals(Sort.INT)) {
            return Constant.of(random.nextInt(isNatural ? 0 : -3, 4));
        }
        return sort.equals(Sort.BOOL) ? Constant.of(random.nextBoolean()) : Constant.of(set());
    }

    private IntSet set() {
        return IntSet.of(random.longs(1 + random.nextInt(7), -3, 5).toArray());
    }
}
