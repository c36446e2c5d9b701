package org.pithsolver.systest.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.Exprs.element;
import static org.pithsolver.model.Exprs.weightedSum;
import static org.pithsolver.search.Search.labelFirstFail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.global.Distinct;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.StopReason;

/**
 * Long runs of random calls on one kept solver, against brute force. The options make every tactic and subsolver take
 * turns within a few conflicts, and the solver load afresh every few solves. {@code -Dpith.testkit.scale=N} runs N times
 * as many.
 */
class KeptSessionsTest {
    private static final int SCALE = Integer.getInteger("pith.testkit.scale", 1);
    private static final int SIZE = 7;
    private static final int VALUES = 4;

    private record Rule(BoolExpr expr, Predicate<long[]> holds) {}

    private final Model model = new Model();
    private final IntExpr[] x = model.intVars("x", SIZE, 0, VALUES - 1);
    private final List<long[]> left = new ArrayList<>();
    private final List<Rule> used = new ArrayList<>();
    private SplittableRandom random;
    private long[] weights;
    private long sign;

    static IntStream seeds() {
        return IntStream.range(0, 60 * SCALE);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyAnswerBoundAndConflictIsRight(int seed) {
        random = new SplittableRandom(seed);
        for (int code = 0; code < 1 << 2 * SIZE; code++) {
            int digits = code;
            left.add(
                    IntStream.range(0, SIZE).mapToLong(i -> digits >> 2 * i & 3).toArray());
        }
        for (int i = 0; i < 6; i++) {
            Rule rule = rule();
            model.add(rule.expr);
            left.removeIf(rule.holds.negate());
        }
        weights = random.longs(SIZE, 1, 4).toArray();
        sign = random.nextBoolean() ? 1 : -1;
        if (sign > 0) {
            model.minimize(weightedSum(weights, x));
        } else {
            model.maximize(weightedSum(weights, x));
        }
        try (Solver solver = Solver.of(model, options(seed))) {
            List<Solution> heard = new ArrayList<>();
            solver.onSolution(heard::add);
            for (int call = 0; call < 25; call++) {
                change(solver);
                List<Rule> assumed =
                        Stream.generate(this::rule).limit(random.nextInt(4)).toList();
                heard.clear();
                heard.add(
                        assumed.isEmpty() && seed % 5 < 2 && random.nextInt(3) == 0
                                ? solver.solve(labelFirstFail(x))
                                : solver.solveAssuming(
                                        assumed.stream().map(Rule::expr).toList()));
                check(heard, assumed);
            }
        }
    }

    private SolveOptions options(int seed) {
        SolveOptions options = SolveOptions.defaults()
                .withSeed(seed)
                .withLearning(seed % 7 != 0)
                .withThreads(seed % 5 < 3 ? 1 : seed % 5 - 1)
                .withFailureLimit(seed % 3 == 0 ? 6 : Long.MAX_VALUE);
        for (String tuning : List.of(
                "slice=50",
                "opening-conflicts=1",
                "activity-restarts=1",
                "annotation-restarts=1",
                "core-share=5",
                "core-conflicts=4",
                "neighbourhood-conflicts=2",
                "vivify-interval=5",
                "plain-share=1",
                "plain-start=" + (seed % 2 == 0 ? 0 : 1_000_000),
                "retire-after=" + random.nextInt(1, 12))) {
            options = options.withEngineOption("cp." + tuning.split("=")[0], tuning.split("=")[1]);
        }
        return options;
    }

    private void change(Solver solver) {
        switch (random.nextInt(12)) {
            case 0 -> {
                Rule rule = rule();
                solver.add(rule.expr);
                left.removeIf(rule.holds.negate());
            }
            case 1 -> {
                int i = random.nextInt(SIZE);
                int j = random.nextInt(SIZE);
                IntExpr late = model.intVar("late" + model.variables().size(), 1, 20);
                solver.add(late.eq(x[i].times(2).plus(x[j])));
                left.removeIf(values -> 2 * values[i] + values[j] < 1);
                used.add(new Rule(late.ne(4), values -> 2 * values[i] + values[j] != 4));
            }
            case 2 -> solver.hint(x[random.nextInt(SIZE)].plus(x[0]), random.nextInt(VALUES));
            case 3 -> {
                if (solver.propagate()) {
                    long least = solver.min(x[1].times(x[2]));
                    assertTrue(left.stream().allMatch(values -> values[1] * values[2] >= least));
                }
            }
            default -> {}
        }
    }

    private Rule rule() {
        if (!used.isEmpty() && random.nextInt(4) == 0) {
            return used.get(random.nextInt(used.size()));
        }
        int[] at = random.ints(0, SIZE).distinct().limit(3).toArray();
        long k = random.nextInt(VALUES);
        long[] factors = random.longs(SIZE, -2, 4).toArray();
        long middle = Arrays.stream(factors).sum() * 3 / 2;
        int[] table = random.ints(VALUES, 0, VALUES).toArray();
        Rule rule = switch (random.nextInt(6)) {
            case 0 -> new Rule(weightedSum(factors, x).le(middle + k), v -> dot(factors, v) <= middle + k);
            case 1 -> new Rule(weightedSum(factors, x).ge(middle - k), v -> dot(factors, v) >= middle - k);
            case 2 -> new Rule(x[at[0]].eq(k).or(x[at[1]].gt(x[at[2]])), v -> v[at[0]] == k || v[at[1]] > v[at[2]]);
            case 3 -> new Rule(element(table, x[at[0]]).ne(x[at[1]]), v -> table[(int) v[at[0]]] != v[at[1]]);
            case 4 -> new Rule(x[at[0]].plus(x[at[1]]).ne(x[at[2]].plus(k)), v -> v[at[0]] + v[at[1]] != v[at[2]] + k);
            default ->
                new Rule(
                        Distinct.allDifferent(x[at[0]], x[at[1]], x[at[2]]),
                        v -> v[at[0]] != v[at[1]] && v[at[1]] != v[at[2]] && v[at[0]] != v[at[2]]);
        };
        used.add(rule);
        return rule;
    }

    private static long dot(long[] factors, long[] values) {
        long sum = 0;
        for (int i = 0; i < factors.length; i++) {
            sum += factors[i] * values[i];
        }
        return sum;
    }

    private Stream<long[]> allowedBy(List<Rule> rules) {
        return left.stream().filter(values -> rules.stream().allMatch(rule -> rule.holds.test(values)));
    }

    private void check(List<Solution> heard, List<Rule> assumed) {
        long best = allowedBy(assumed)
                .mapToLong(values -> sign * dot(weights, values))
                .min()
                .orElse(Long.MAX_VALUE);
        for (Solution solution : heard) {
            solution.bound().ifPresent(bound -> assertTrue(sign * bound.longValue() <= best, "bound " + bound));
            if (solution.exists()) {
                long[] found = solution.get(x);
                assertTrue(allowedBy(assumed).anyMatch(values -> Arrays.equals(values, found)));
            }
        }
        Solution last = heard.get(heard.size() - 1);
        if (last.stopReason().orElseThrow() == StopReason.FAILURES) {
            assertFalse(last.outcome().isComplete());
        } else if (best < Long.MAX_VALUE) {
            assertEquals(List.of(Outcome.OPTIMAL, sign * best), List.of(last.outcome(), last.objective()));
        } else {
            assertEquals(Outcome.UNSATISFIABLE, last.outcome());
            List<Rule> blamed = assumed.stream()
                    .filter(rule -> last.conflict().contains(rule.expr))
                    .toList();
            assertEquals(0, allowedBy(blamed).count());
        }
    }
}
