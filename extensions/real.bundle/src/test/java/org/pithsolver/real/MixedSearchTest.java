package org.pithsolver.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.real.model.RealExpr;
import org.pithsolver.real.model.Reals;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;

/**
 * Random models whose reals are functions of small integers, so that exact arithmetic can list their solutions. A wrong
 * reason, or a rounding that goes inward, loses some.
 */
class MixedSearchTest {
    private static final int CASES = 150 * Integer.getInteger("pith.testkit.scale", 1);
    private static final int INTEGERS = 4;
    private static final int VALUES = 5;
    private static final int POINTS = 625;

    /** An expression, and its exact value at each assignment of the integers. */
    private record Known(RealExpr expression, BigDecimal[] values) {
        Known with(RealExpr result, Known other, BinaryOperator<BigDecimal> operation) {
            BigDecimal[] combined = new BigDecimal[POINTS];
            Arrays.setAll(combined, point -> operation.apply(values[point], other.values[point]));
            return new Known(result, combined);
        }
    }

    private record Relation(BoolExpr expression, IntPredicate holds) {}

    private static final class Drawn {
        final Model model = new Model();
        final IntExpr[] integers = model.intVars("n", INTEGERS, 0, VALUES - 1);
        final List<Known> pool = new ArrayList<>();
        final Set<Integer> solutions = new HashSet<>();
        final Random random;

        Drawn(long seed) {
            random = new Random(seed * 7919);
            for (int i = 0; i < INTEGERS; i++) {
                int index = i;
                BigDecimal[] values = new BigDecimal[POINTS];
                Arrays.setAll(values, point -> BigDecimal.valueOf(digit(point, index) - 2L));
                pool.add(new Known(Reals.of(integers[i].minus(2)), values));
            }
            for (int i = 0; i < 6; i++) {
                pool.add(operation());
            }
            IntStream.range(0, POINTS).forEach(solutions::add);
            for (int i = random.nextInt(5); i >= 0; i--) {
                Relation one = relation();
                Relation other = relation();
                model.add(one.expression.or(other.expression.not()));
                solutions.removeIf(point -> !one.holds.test(point) && other.holds.test(point));
            }
        }

        static int digit(int point, int index) {
            return point / (int) Math.pow(VALUES, index) % VALUES;
        }

        Known any() {
            return pool.get(random.nextInt(pool.size()));
        }

        Known constant() {
            double value = (random.nextInt(41) - 20) / (random.nextBoolean() ? 10.0 : 4.0);
            BigDecimal[] values = new BigDecimal[POINTS];
            Arrays.fill(values, BigDecimal.valueOf(value));
            return new Known(Reals.constant(value), values);
        }

        Known operation() {
            Known a = any();
            Known b = random.nextInt(4) == 0 ? constant() : any();
            Known c = constant();
            RealExpr x = a.expression;
            RealExpr y = b.expression;
            return switch (random.nextInt(9)) {
                case 0 -> a.with(x.plus(y), b, BigDecimal::add);
                case 1 -> a.with(x.minus(y), b, BigDecimal::subtract);
                case 2 -> a.with(x.times(y), b, BigDecimal::multiply);
                case 3 -> a.with(x.times(c.values[0].doubleValue()), c, BigDecimal::multiply);
                case 4 -> a.with(x.min(y), b, BigDecimal::min);
                case 5 -> a.with(x.max(y), b, BigDecimal::max);
                case 6 -> a.with(x.abs(), a, (u, v) -> u.abs());
                case 7 -> a.with(x.div(-2.5), a, (u, v) -> u.multiply(new BigDecimal("-0.4")));
                default -> element(List.of(a, b, c, any(), constant()));
            };
        }

        Known element(List<Known> entries) {
            int index = random.nextInt(INTEGERS);
            BigDecimal[] values = new BigDecimal[POINTS];
            Arrays.setAll(values, point -> entries.get(digit(point, index)).values[point]);
            RealExpr[] array = entries.stream().map(Known::expression).toArray(RealExpr[]::new);
            return new Known(Reals.element(array, integers[index]), values);
        }

        Relation relation() {
            Known a = any();
            Known b = random.nextInt(3) == 0 ? constant() : any();
            RealExpr x = a.expression;
            RealExpr y = b.expression;
            return switch (random.nextInt(6)) {
                case 0 -> new Relation(x.eq(y), point -> a.values[point].compareTo(b.values[point]) == 0);
                case 1 -> new Relation(x.ne(y), point -> a.values[point].compareTo(b.values[point]) != 0);
                case 2, 3 -> new Relation(x.le(y), point -> a.values[point].compareTo(b.values[point]) <= 0);
                default -> new Relation(x.lt(y), point -> a.values[point].compareTo(b.values[point]) < 0);
            };
        }

        int pointOf(Solution solution) {
            int point = 0;
            for (int i = INTEGERS - 1; i >= 0; i--) {
                point = point * VALUES + solution.getInt(integers[i]);
            }
            return point;
        }
    }

    private static Set<Integer> without(Collection<Integer> points, Collection<Integer> others) {
        Set<Integer> rest = new TreeSet<>(points);
        rest.removeAll(new HashSet<>(others));
        return rest;
    }

    private static SolveOptions options(int seed) {
        return SolveOptions.defaults().withLearning(seed % 3 > 0).withFreeSearch(seed % 3 == 2);
    }

    @Test
    void anEnumerationFindsExactlyTheSolutionsOfExactArithmetic() {
        for (int seed = 0; seed < CASES / 3; seed++) {
            Drawn drawn = new Drawn(seed);
            try (Solver solver = Solver.of(drawn.model, options(seed))) {
                List<Integer> found = solver.solutions().map(drawn::pointOf).toList();
                String what = " with seed " + seed + " of\n" + drawn.model;
                assertEquals(Set.of(), without(drawn.solutions, found), "lost" + what);
                assertEquals(Set.of(), without(found, drawn.solutions), "wrong" + what);
                assertEquals(drawn.solutions.size(), found.size(), "seed " + seed);
            }
        }
    }

    @Test
    void anOptimumIsThatOfExactArithmeticAndIsNearlyAlwaysProved() {
        int proved = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Drawn drawn = new Drawn(seed);
            Known goal = drawn.operation();
            drawn.model.maximize(goal.expression);
            Solution best = Solver.solve(drawn.model, options(seed));
            assertEquals(!drawn.solutions.isEmpty(), best.exists(), "seed " + seed + drawn.model);
            for (int point : drawn.solutions) {
                double value = goal.values[point].doubleValue();
                double reached = goal.values[drawn.pointOf(best)].doubleValue();
                assertTrue(reached >= value - 1e-7 * Math.max(1, Math.abs(value)), "seed " + seed + drawn.model);
            }
            proved += best.outcome().isComplete() ? 1 : 0;
        }
        assertTrue(proved > 0.9 * CASES, proved + " of " + CASES);
    }
}
