package org.pithsolver.systest.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Signature;

/**
 * Draws a model around a planted assignment. For each constraint it first finds values that satisfy it, and then puts
 * variables with those planted values in their places. A few places get any variable, so some models have no solution.
 */
final class ModelDraw {
    private static final int TRIES = 400;
    private static final String[] STRENGTHS = {"domain", "bounds", "value_propagation"};

    final FlatModel model = new FlatModel();
    private final Catalogue catalogue;
    private final SplittableRandom random;
    private final List<Object> planted = new ArrayList<>();
    private final boolean strays;
    /** By how much new variables may still multiply the number of assignments. */
    private double room;

    private ModelDraw(Catalogue catalogue, SplittableRandom random, double room, boolean strays) {
        this.catalogue = catalogue;
        this.random = random;
        this.room = room;
        this.strays = strays;
    }

    /** Returns a model of one constraint. */
    static FlatModel single(Catalogue catalogue, Catalogue.Entry entry, SplittableRandom random) {
        ModelDraw draw = new ModelDraw(catalogue, random, 1e12, false);
        draw.addConstraint(entry, 6);
        return draw.model;
    }

    /** Returns a model of one constraint that brute force can solve; or of none, if no arguments were found. */
    static FlatModel alone(Catalogue catalogue, Catalogue.Entry entry, SplittableRandom random) {
        ModelDraw draw = new ModelDraw(catalogue, random, 300, false);
        draw.addConstraint(entry, 4);
        return draw.model;
    }

    /** Returns a model that brute force can solve, with a given constraint among others. */
    static FlatModel small(Catalogue catalogue, Catalogue.Entry first, SplittableRandom random) {
        ModelDraw draw = new ModelDraw(catalogue, random, 20_000, random.nextInt(3) == 0);
        draw.addConstraint(first, 4);
        for (int more = random.nextInt(6); more > 0; more--) {
            draw.addConstraint(catalogue.any(random), 4);
        }
        return draw.finish(random.nextInt(3) == 0 ? 1 : 0.5);
    }

    /** Returns a model whose search meets many conflicts: any constraints, tied together by clauses on comparisons. */
    static FlatModel large(Catalogue catalogue, SplittableRandom random) {
        ModelDraw draw = new ModelDraw(catalogue, random, 1e6, false);
        int size = random.nextInt(12, 40);
        for (int i = 0; i < size; i++) {
            draw.newVariable(
                    Sort.INT, random.nextLong(0, 6), IntSet.range(random.nextInt(-2, 1), random.nextInt(5, 8)));
        }
        for (int more = random.nextInt(3, 9); more > 0; more--) {
            draw.addConstraint(catalogue.any(random), 6);
        }
        draw.addClauses(size * random.nextInt(3, 6), size * random.nextInt(6, 14));
        return draw.finish(3.0 / draw.planted.size());
    }

    private void addConstraint(Catalogue.Entry entry, int longest) {
        for (int attempt = 0, refusals = 0; attempt < TRIES && refusals < 20; attempt++) {
            int length = attempt == 0 && random.nextInt(8) == 0 ? 0 : random.nextInt(attempt < 50 ? 2 : 1, longest + 1);
            Object[] values = new ValueDraw(random, length).argumentsOf(entry.signature());
            if (satisfies(entry, values)) {
                FlatConstraint constraint = lift(entry.signature(), values);
                if (catalogue.accepts(model, constraint)) {
                    model.add(constraint);
                    return;
                }
                refusals++;
            }
        }
    }

    private static boolean satisfies(Catalogue.Entry entry, Object[] values) {
        try {
            return entry.holds(values);
        } catch (IndexOutOfBoundsException | ArithmeticException | ModelException senseless) {
            return false; // evaluation may assume what posting checks
        }
    }

    private FlatConstraint lift(Signature signature, Object[] values) {
        List<Term> terms = new ArrayList<>();
        Set<Term> used = new HashSet<>();
        for (int i = 0; i < values.length; i++) {
            Signature.Parameter parameter = signature.parameters().get(i);
            Function<Object, Term> term = value -> parameter.isVariable()
                    ? termFor(parameter.sort(), value, used)
                    : Constant.of(parameter.sort(), value);
            if (!(values[i] instanceof Object[] array)) {
                terms.add(term.apply(values[i]));
            } else if (parameter.isVariable() || !parameter.sort().equals(Sort.INT)) {
                terms.add(new TermArray(Arrays.stream(array).map(term).toList()));
            } else {
                terms.add(new IntArray(
                        Arrays.stream(array).mapToLong(Long.class::cast).toArray()));
            }
        }
        List<Annotation> annotations =
                random.nextInt(3) == 0 ? List.of(Annotation.of(STRENGTHS[random.nextInt(3)])) : List.of();
        return new FlatConstraint(signature.name(), terms, annotations, null);
    }

    private Term termFor(Sort sort, Object value, Set<Term> used) {
        boolean any = strays && random.nextInt(4) == 0;
        boolean repeat = random.nextInt(8) == 0;
        List<FlatVar> fitting = model.variables().stream()
                .filter(v ->
                        v.sort().equals(sort) && (any || planted.get(v.index()).equals(value)))
                .filter(v -> repeat || !used.contains(v))
                .toList();
        Term term;
        if (random.nextInt(12) == 0 || (fitting.isEmpty() && room < 2)) {
            term = Constant.of(sort, value);
        } else if (fitting.isEmpty() || (room >= 2 && random.nextInt(5) == 0)) {
            term = newVariable(sort, value);
        } else {
            term = fitting.get(random.nextInt(fitting.size()));
        }
        used.add(term);
        return term;
    }

    private FlatVar newVariable(Sort sort, Object value) {
        if (value instanceof Long number) {
            IntSet around = IntSet.range(number - random.nextInt(3), number + random.nextInt(3));
            IntSet holes = IntSet.of(
                    random.longs(random.nextInt(2), number - 2, number + 3).toArray());
            IntSet far = random.nextInt(20) == 0 ? IntSet.of(random.nextInt(-50_000, 50_000)) : IntSet.EMPTY;
            IntSet domain = around.minus(holes).union(far).union(IntSet.of(number));
            room /= domain.size();
            return newVariable(sort, value, domain);
        }
        if (value instanceof IntSet set) {
            IntSet elements =
                    set.union(IntSet.of(random.longs(random.nextInt(1, 4), 0, 4).toArray()));
            room /= 1 << elements.size();
            return newVariable(sort, value, elements);
        }
        room /= 2;
        return newVariable(sort, value, random.nextInt(20) == 0 ? value : null);
    }

    private FlatVar newVariable(Sort sort, Object value, Object domain) {
        planted.add(value);
        FlatVar variable =
                model.newVariable(sort, domain, "v" + model.variables().size(), null);
        if (random.nextInt(4) == 0) {
            model.markIntroduced(variable);
        }
        return variable;
    }

    private List<FlatVar> variablesOf(Sort sort) {
        return model.variables().stream().filter(v -> v.sort().equals(sort)).toList();
    }

    private <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }

    private void addClauses(int comparisons, int count) {
        List<FlatVar> integers = variablesOf(Sort.INT);
        for (int i = 0; i < comparisons; i++) {
            FlatVar x = pick(integers);
            FlatVar y = pick(integers);
            long gap = random.nextInt(-2, 3);
            long k = random.nextInt(0, 6);
            long a = (Long) planted.get(x.index());
            long b = (Long) planted.get(y.index());
            switch (random.nextInt(5)) {
                case 0 -> model.add("int_le_reif", x, Constant.of(k), newBool(a <= k));
                case 1 -> model.add("int_eq_reif", x, Constant.of(k), newBool(a == k));
                case 2 -> model.add("int_ne_reif", x, y, newBool(a != b));
                default ->
                    model.add(
                            "int_lin_le_reif",
                            new IntArray(1, -1),
                            new TermArray(x, y),
                            Constant.of(gap),
                            newBool(a - b <= gap));
            }
        }
        List<FlatVar> bools = variablesOf(Sort.BOOL);
        for (int i = 0; i < count; i++) {
            List<FlatVar> three = List.of(pick(bools), pick(bools), pick(bools));
            int positive = random.nextInt(4);
            if (IntStream.range(0, 3)
                    .anyMatch(j -> planted.get(three.get(j).index()).equals(j < positive))) {
                model.add(
                        "bool_clause",
                        new TermArray(three.subList(0, positive)),
                        new TermArray(three.subList(positive, 3)));
            }
        }
    }

    private FlatVar newBool(boolean value) {
        return newVariable(Sort.BOOL, value, null);
    }

    private FlatModel finish(double outputShare) {
        model.variables().stream()
                .filter(v -> random.nextDouble() < outputShare)
                .forEach(model::markOutput);
        List<FlatVar> integers = variablesOf(Sort.INT);
        if (!integers.isEmpty() && random.nextBoolean()) {
            Term objective = random.nextInt(20) == 0
                    ? Constant.of(3)
                    : random.nextInt(integers.size()) == 0 ? pick(integers) : weightedSum(integers);
            if (random.nextBoolean()) {
                model.minimize(objective);
            } else {
                model.maximize(objective);
            }
        }
        return model;
    }

    /** Adds the last variable, which has no declared domain; the last constraint defines it. */
    private FlatVar weightedSum(List<FlatVar> integers) {
        FlatVar sum = newVariable(Sort.INT, 0L, null);
        List<FlatVar> terms = new ArrayList<>(integers);
        // With a far value among its terms, a search that tries the sum's values one by one would take long.
        terms.removeIf(x -> model.domainOf(x) instanceof IntSet values && values.max() - values.min() > 100);
        terms.add(sum);
        long[] weights = random.longs(terms.size(), -4, 5).toArray();
        weights[terms.size() - 1] = -1;
        model.add("int_lin_eq", new IntArray(weights), new TermArray(terms), Constant.of(0));
        return sum;
    }
}
