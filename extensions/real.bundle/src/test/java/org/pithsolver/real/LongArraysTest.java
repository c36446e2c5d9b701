package org.pithsolver.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.real.variable.RealVar;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/** Constraints on long arrays. A few elements are integers in disguise, so that brute force knows the solutions. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class LongArraysTest {
    private static final int FREE = 5;
    private static final int VALUES = 4;
    private static final int LENGTH = 70;

    private final SolveOptions options;
    private final List<Predicate<int[]>> meanings = new ArrayList<>();
    private FlatModel model = new FlatModel();
    private final FlatVar[] integers = new FlatVar[FREE];
    private final FlatVar[] reals = new FlatVar[FREE];

    LongArraysTest(boolean learning) {
        options = SolveOptions.defaults().withLearning(learning).withFailureLimit(100_000);
    }

    private static Constant real(double value) {
        return Constant.of(RealVar.SORT, value);
    }

    private void begin() {
        model = new FlatModel();
        meanings.clear();
        for (int i = 0; i < FREE; i++) {
            integers[i] = model.newVariable(Sort.INT, IntSet.range(0, VALUES - 1));
            reals[i] = model.newVariable(RealVar.SORT, null);
            model.markOutput(integers[i]);
            model.add("int2float", integers[i], reals[i]);
        }
    }

    private FlatVar atLeastTwo(int i) {
        FlatVar truth = model.newVariable(Sort.BOOL, null);
        model.add("int_le_reif", Constant.of(2), integers[i], truth);
        return truth;
    }

    /** Returns the number of solutions. */
    private int assertSolutionsMatch(int seed) {
        Set<List<Integer>> expected = new HashSet<>();
        for (int code = 0; code < 1 << 2 * FREE; code++) {
            int[] values = new int[FREE];
            for (int i = 0; i < FREE; i++) {
                values[i] = code >> 2 * i & (VALUES - 1);
            }
            if (meanings.stream().allMatch(meaning -> meaning.test(values))) {
                expected.add(Arrays.stream(values).boxed().toList());
            }
        }
        Set<List<Integer>> found = new HashSet<>();
        try (Services services = Platform.local().lease()) {
            SolveOptions all = options.withAllSolutions(true).withFreeSearch(seed % 2 == 0);
            FlatResult result = FlatSolver.solve(
                    services,
                    model,
                    all,
                    solution -> found.add(Arrays.stream(integers)
                            .map(x -> ((Long) solution.value(x)).intValue())
                            .toList()));
            assertEquals(expected.isEmpty() ? Outcome.UNSATISFIABLE : Outcome.ALL_FOUND, result.outcome());
        }
        assertEquals(expected, found, "seed " + seed);
        return found.size();
    }

    /** The terms after the free ones are constants that add up to 65 / 2. */
    private void addSum(SplittableRandom random) {
        double[] a = random.ints(FREE, -6, 7).mapToDouble(k -> k / 2.0).toArray();
        Term[] factors = new Term[LENGTH];
        Term[] terms = new Term[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            factors[i] = real(i < FREE ? a[i] : 0.5);
            terms[i] = i < FREE ? reals[i] : real(1);
        }
        double limit = random.nextInt(-6, 7) / 2.0;
        String relation = List.of("le", "lt", "eq", "ne").get(random.nextInt(4));
        int control = random.nextInt(FREE);
        Form form = Form.values()[random.nextInt(3)];
        List<Term> arguments =
                new ArrayList<>(List.of(new TermArray(factors), new TermArray(terms), real(limit + 32.5)));
        if (form != Form.PLAIN) {
            arguments.add(atLeastTwo(control));
        }
        model.add("float_lin_" + relation + form.suffix(), arguments.toArray(new Term[0]));
        meanings.add(v -> {
            double sum = 0;
            for (int i = 0; i < FREE; i++) {
                sum += a[i] * v[i];
            }
            boolean holds = switch (relation) {
                case "le" -> sum <= limit;
                case "lt" -> sum < limit;
                case "eq" -> sum == limit;
                default -> sum != limit;
            };
            return form == Form.PLAIN || v[control] >= 2 ? holds : form == Form.IMPLIED || !holds;
        });
    }

    @Test
    void longSumsHaveTheSolutionsThatBruteForceFinds() {
        int solutions = 0;
        for (int seed = 0; seed < 50; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            begin();
            for (int k = 0; k < 3; k++) {
                addSum(random);
            }
            solutions += assertSolutionsMatch(seed);
        }
        assertTrue(solutions > 500);
    }

    /** Returns an array of constants from -3 to 1 in steps of a half, with some free variables among them. */
    private Term[] mixed(SplittableRandom random, int free) {
        Term[] array = new Term[LENGTH];
        Arrays.setAll(array, i -> real(random.nextInt(-6, 3) / 2.0));
        for (int i = 0; i < free; i++) {
            array[23 * i + random.nextInt(23)] = reals[i];
        }
        return array;
    }

    private double valueOf(Term term, int[] values) {
        return term instanceof Constant constant
                ? (Double) constant.value()
                : values[Arrays.asList(reals).indexOf(term)];
    }

    @Test
    void longExtremaHaveTheSolutionsThatBruteForceFinds() {
        int solutions = 0;
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            begin();
            Term[] array = mixed(random, 3);
            boolean isMaximum = seed % 4 < 2;
            for (int i = 0; i < LENGTH && !isMaximum; i++) {
                array[i] = array[i] instanceof Constant ? real(random.nextInt(4, 12) / 2.0) : array[i];
            }
            model.add(isMaximum ? "array_float_maximum" : "array_float_minimum", reals[3], new TermArray(array));
            meanings.add(v -> v[3]
                    == Arrays.stream(array)
                            .mapToDouble(term -> valueOf(term, v))
                            .reduce(isMaximum ? Math::max : Math::min)
                            .orElseThrow());
            addSum(random);
            solutions += assertSolutionsMatch(seed);
        }
        assertTrue(solutions > 1000);
    }

    @Test
    void longLookupsHaveTheSolutionsThatBruteForceFinds() {
        int solutions = 0;
        for (int seed = 0; seed < 80; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            begin();
            Term[] array = mixed(random, seed % 4 < 2 ? 0 : 3);
            FlatVar index = model.newVariable(Sort.INT, IntSet.range(-5, 99));
            model.add(
                    "int_lin_eq",
                    new IntArray(1, 4, 16, -1),
                    new TermArray(integers[0], integers[1], integers[4], index),
                    Constant.of(0));
            model.add(
                    seed % 4 < 2 ? "array_float_element" : "array_var_float_element",
                    index,
                    new TermArray(array),
                    reals[3]);
            meanings.add(v -> {
                int position = v[0] + 4 * v[1] + 16 * v[4];
                return position > 0 && v[3] == valueOf(array[position - 1], v);
            });
            addSum(random);
            solutions += assertSolutionsMatch(seed);
        }
        assertTrue(solutions > 500);
    }

    @Test
    void halvingATightLongSumIsNotMisledByRounding() {
        Term[] factors = new Term[2000];
        Term[] parts = new Term[factors.length];
        Arrays.fill(factors, real(-1));
        Arrays.setAll(parts, i -> model.newVariable(RealVar.SORT, List.of(0.1, 9.7)));
        model.add("float_lin_le", new TermArray(factors), new TermArray(parts), real(-9000.3));
        model.setSearch(List.of(Annotation.of(
                "float_search", new TermArray(parts), Annotation.of("input_order"), Annotation.of("indomain_min"))));
        assertSolvedWithFewFailures();
    }

    @Test
    void aStrictLongSumKeepsClearOfItsLimit() {
        Term[] factors = new Term[1000];
        Term[] parts = new Term[factors.length];
        Arrays.fill(factors, real(-1));
        Arrays.setAll(parts, i -> model.newVariable(RealVar.SORT, List.of(0.0, 10.0)));
        model.add("float_lin_lt", new TermArray(factors), new TermArray(parts), real(-7000));
        assertSolvedWithFewFailures();
    }

    @Test
    void boundsThatWereRoundedOutwardAreNotTried() {
        for (int i = 0; i < 300; i++) {
            FlatVar x = model.newVariable(RealVar.SORT, List.of(0.125, 4.0));
            model.add("float_ln", x, model.newVariable(RealVar.SORT, List.of(0.125, 4.0)));
        }
        assertSolvedWithFewFailures();
    }

    @Test
    void aTightLongSumIsSolvedWithFewFailures() {
        Term[] ones = new Term[2000];
        Term[] parts = new Term[ones.length];
        for (int i = 0; i < ones.length; i++) {
            ones[i] = real(0.1 + i % 3);
            parts[i] = model.newVariable(RealVar.SORT, List.of(0.0, 10.0));
        }
        FlatVar total = model.newVariable(RealVar.SORT, null);
        model.add("pith_float_sum", new TermArray(ones), new TermArray(parts), total);
        model.add("float_eq", total, real(7777.7));
        assertSolvedWithFewFailures();
    }

    private void assertSolvedWithFewFailures() {
        try (Services services = Platform.local().lease()) {
            FlatResult result = FlatSolver.solve(services, model, options, solution -> false);
            assertTrue(result.outcome().hasSolution());
            assertTrue(result.statistics().failures() < 100);
        }
    }
}
