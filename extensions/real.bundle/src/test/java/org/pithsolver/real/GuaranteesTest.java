package org.pithsolver.real;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.real.model.RealExpr;
import org.pithsolver.real.model.Reals;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Search;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;

/** What is claimed, and what is not, where rounding and tolerance matter. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class GuaranteesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Model model = new Model();
    private final RealExpr x = Reals.variable(model, "x", -10, 10);
    private final SolveOptions options;

    GuaranteesTest(boolean learning) {
        options = SolveOptions.defaults().withLearning(learning).withFailureLimit(200_000);
    }

    private Solution solve() {
        return Solver.solve(model, options);
    }

    private RealExpr another() {
        return Reals.variable(model, "y" + model.variables().size(), -10, 10);
    }

    @Test
    void decimalsAddUpAsTheyAreWritten() {
        RealExpr y = another();
        model.add(x.eq(0.1));
        model.add(y.eq(0.2));
        model.add(x.plus(y).eq(0.3));
        assertEquals(0.1, x.valueIn(solve()));
    }

    @Test
    void eachIsolatedRootIsListedOnce() {
        model.add(x.times(x).times(x).minus(x.times(2)).eq(0));
        try (Solver solver = Solver.of(model, options)) {
            double[] roots = solver.solutions().mapToDouble(x::valueIn).sorted().toArray();
            assertArrayEquals(new double[] {-Math.sqrt(2), 0, Math.sqrt(2)}, roots, 1e-12);
            assertEquals(Outcome.ALL_FOUND, solver.result().orElseThrow().outcome());
        }
    }

    @Test
    void aDenseLinearSystemIsSolved() {
        RealExpr[] v = {x, another(), another(), another()};
        double[][] rows = {{2, 1, -1, 1}, {-3, -1, 2, 2}, {-2, 1, 2, -1}, {1, 3, 1, 1}};
        double[] point = {1.5, -2.25, 0.1, 3};
        for (double[] row : rows) {
            model.add(Reals.sum(row, v)
                    .eq(IntStream.range(0, 4)
                            .mapToDouble(i -> row[i] * point[i])
                            .sum()));
        }
        Solution solution = solve();
        assertArrayEquals(
                point, Stream.of(v).mapToDouble(each -> each.valueIn(solution)).toArray(), 1e-9);
    }

    @Test
    void strictComparisonsHoldExactly() {
        RealExpr y = another();
        RealExpr z = another();
        model.add(x.lt(y));
        model.add(y.lt(z));
        model.add(x.gt(0));
        model.add(x.plus(y).ne(z));
        Solution solution = solve();
        assertTrue(0 < x.valueIn(solution) && x.valueIn(solution) < y.valueIn(solution));
        assertTrue(y.valueIn(solution) < z.valueIn(solution));
    }

    @Test
    void roundingDoesNotMakeAProductDifferFromItself() {
        RealExpr one = another();
        model.add(x.eq(-0.4));
        model.add(one.eq(1));
        model.add(x.times(one).lt(x));
        assertFalse(solve().exists());
    }

    @Test
    void aStrictBoundAtTheEndOfTheDomainIsRefuted() {
        model.add(x.plus(another()).gt(20));
        assertEquals(Outcome.UNSATISFIABLE, solve().outcome());
    }

    @Test
    void aCircleThatMissesALineIsRefuted() {
        RealExpr y = another();
        model.add(x.pow(2).plus(y.pow(2)).eq(1));
        model.add(x.plus(y).eq(1.4143));
        assertEquals(Outcome.UNSATISFIABLE, solve().outcome());
    }

    @Test
    void whatIntervalsCannotDecideIsUnknown() {
        RealExpr y = another();
        model.add(x.lt(y));
        model.add(y.lt(x));
        assertEquals(Outcome.UNKNOWN, solve().outcome());
    }

    @Test
    void aSolutionBetweenTwoDoublesIsNotRefuted() {
        model.add(x.gt(1));
        model.add(x.lt(Math.nextUp(1.0)));
        assertEquals(Outcome.UNKNOWN, solve().outcome());
    }

    @Test
    void anUndecidedPartThatMayBeBetterPreventsTheClaimOfAnOptimum() {
        IntExpr n = model.intVar("n", 0, 1);
        model.add(n.eq(0).or(x.gt(1).and(x.lt(Math.nextUp(1.0)))));
        model.maximize(n);
        Solution best = solve();
        assertEquals(Outcome.SATISFIED, best.outcome());
        assertEquals(1, best.bound().orElseThrow().intValue());
    }

    @Test
    void anUndecidedPartThatIsNoBetterLeavesTheOptimumProved() {
        IntExpr n = model.intVar("n", 0, 1);
        model.add(n.eq(1).or(x.gt(1).and(x.lt(Math.nextUp(1.0)))));
        model.maximize(n);
        assertEquals(Outcome.OPTIMAL, solve().outcome());
    }

    @Test
    void aProgrammedSearchLeavesTheRealsToTheSolverAndClaimsNoMore() {
        IntExpr n = model.intVar("n", 0, 3);
        model.add(x.times(x).eq(Reals.of(n)));
        model.maximize(x);
        try (Solver solver = Solver.of(model, options)) {
            Solution best = solver.solve(Search.labelInOrder(n));
            assertEquals(Outcome.OPTIMAL, best.outcome());
            assertEquals(Math.sqrt(3), x.valueIn(best), 1e-9);
        }
        Model narrow = new Model();
        RealExpr y = Reals.variable(narrow, "y", 0, 2);
        narrow.add(y.gt(1).and(y.lt(Math.nextUp(1.0))));
        try (Solver solver = Solver.of(narrow, options)) {
            assertEquals(Outcome.UNKNOWN, solver.solve(Search.labelInOrder()).outcome());
        }
    }

    @Test
    void severalThreadsAgreeOnTheOptimum() {
        IntExpr n = model.intVar("n", 1, 20);
        model.add(x.times(Reals.of(n)).le(7.5).or(n.le(2)));
        RealExpr gain = x.plus(Reals.of(n).times(0.5));
        model.maximize(gain);
        Solution best = Solver.solve(model, options.withThreads(2));
        assertEquals(Outcome.OPTIMAL, best.outcome());
        assertEquals(11, gain.valueIn(best), 1.2e-6);
    }

    @Test
    void anUnboundedObjectiveIsNeverOptimal() {
        model.maximize(Reals.variable(model, "free", 0, INFINITY));
        assertEquals(Outcome.SATISFIED, solve().outcome());
    }

    @Test
    void unboundedVariablesAreSearchedOutwardFromZero() {
        RealExpr u = Reals.variable(model, "u", -INFINITY, INFINITY);
        RealExpr v = Reals.variable(model, "v", -INFINITY, INFINITY);
        model.add(u.plus(v).eq(10));
        model.add(u.minus(v).eq(3));
        assertEquals(6.5, u.valueIn(solve()), 1e-9);
    }

    @Test
    void anObjectiveIsImprovedByBisectionToItsPrecision() {
        RealExpr y = another();
        RealExpr sum = x.plus(y);
        model.add(x.pow(2).plus(y.pow(2)).le(1));
        model.add(y.le(x.times(0.75)));
        model.maximize(sum);
        Solution fine = solve();
        assertEquals(Outcome.OPTIMAL, fine.outcome());
        assertEquals(1.4, sum.valueIn(fine), 1.5e-7);
        // Without learning the search bisects within each subtree in turn, at about 16 solutions for each digit.
        assertTrue(
                fine.statistics().solutions() < (options.learning() ? 100 : 125),
                fine.statistics().toString());
        model.add(Reals.precision(sum, 1e-2));
        Solution coarse = solve();
        assertEquals(1.4, sum.valueIn(coarse), 1.5e-2);
        assertTrue(coarse.statistics().nodes() < fine.statistics().nodes());
    }

    @Test
    void partialFunctionsHaveNoValueWhereTheyAreUndefined() {
        for (Function<RealExpr, RealExpr> function : List.<Function<RealExpr, RealExpr>>of(
                RealExpr::ln,
                u -> u.div(u),
                u -> u.pow(-1),
                u -> u.minus(1).sqrt(),
                u -> u.plus(1).atanh())) {
            Model copy = model.copy();
            copy.add(x.eq(0));
            copy.add(function.apply(x).le(1e300));
            assertEquals(Outcome.UNSATISFIABLE, Solver.solve(copy, options).outcome(), copy.toString());
        }
    }

    @Test
    void misuseIsRefusedWhereItHappens() {
        assertThrows(ModelException.class, () -> Reals.variable(model, "empty", 1, 0));
        assertThrows(ModelException.class, () -> x.le(Double.NaN));
        assertThrows(ModelException.class, () -> x.times(INFINITY));
        model.add(Reals.precision(x, 0));
        assertThrows(ModelException.class, this::solve);
    }
}
