package org.pithsolver.systest.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.global.Distinct.allDifferent;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.Flattening;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.global.Tables;
import org.pithsolver.real.model.RealExpr;
import org.pithsolver.real.model.Reals;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;

/** A constraint under a condition propagates, where a check of its values would need more failures than allowed here. */
class ConditionsTest {
    private static final SolveOptions FEW_FAILURES = SolveOptions.defaults().withFailureLimit(50);

    private final Model model = new Model();
    private final BoolExpr b = model.boolVar("b");

    /** x + gap &le; y, by a third party who gives neither reasons nor a scope, and thinks of no condition. */
    private static final class Before implements ConstraintProvider {
        @Override
        public List<Signature> signatures() {
            return List.of(Signature.of("acme_before(var int: x, int: gap, var int: y)"));
        }

        @Override
        public boolean post(Call call) {
            IntVar x = call.intVar(0).plus(call.integer(1));
            IntVar y = call.intVar(2);
            return call.post(new Propagator(call.engine(), Priority.FAST) {
                @Override
                public void post() {
                    x.whenChangeMin(this);
                    y.whenChangeMax(this);
                }

                @Override
                protected void propagate() {
                    y.updateMin(x.min());
                    x.updateMax(y.max());
                }
            });
        }

        @Override
        public boolean holds(Arguments values) {
            return values.integer(0) + values.integer(1) <= values.integer(2);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConditionThatHoldsGivesTheFullPropagator(boolean learning) {
        IntExpr[] v = model.intVars("v", 12, 1, 12);
        model.add(b.implies(allDifferent(v)));
        model.add(b);
        assertTrue(Solver.solve(model, FEW_FAILURES.withLearning(learning)).exists());
    }

    @Test
    void anAssumedConstraintPropagatesAndThenLetsGo() {
        IntExpr[] v = model.intVars("v", 12, 1, 12);
        BoolExpr distinct = allDifferent(v);
        BoolExpr crowded =
                Arrays.stream(v).map(x -> x.le(11)).reduce(BoolExpr::and).orElseThrow();
        try (Solver solver = Solver.of(model, FEW_FAILURES)) {
            assertEquals(
                    12,
                    Arrays.stream(solver.solveAssuming(distinct).get(v))
                            .distinct()
                            .count());
            assertEquals(
                    Set.of(distinct, crowded),
                    Set.copyOf(solver.solveAssuming(b, distinct, crowded).conflict()));
            assertTrue(solver.solveAssuming(crowded).exists());
        }
    }

    @Test
    void aConstraintThatCannotHoldRefutesItsConditionWithoutSearch() {
        IntExpr[] v = model.intVars("v", 14, 1, 20);
        model.add(b.iff(allDifferent(v)));
        try (Solver solver = Solver.of(model)) {
            assertTrue(solver.propagate());
            assertFalse(solver.isFixed(b));
            Arrays.stream(v).forEach(x -> solver.add(x.le(13)));
            assertTrue(solver.propagate());
            assertEquals(0, solver.max(b));
        }
    }

    @Test
    void onlyAConstraintThatCanOnlyHelpIsHalfReified() {
        IntExpr[] v = model.intVars("v", 4, 1, 4);
        BoolExpr first = allDifferent(v[0], v[1]);
        BoolExpr second = allDifferent(v[2], v[3]);
        model.add(first.implies(b.and(second.not().or(b).not())));
        assertEquals(
                List.of("pith_all_different_reif", "pith_all_different_imp"),
                Flattening.of(model, name -> true).flatModel().constraints().stream()
                        .map(FlatConstraint::name)
                        .filter(name -> name.startsWith("pith_"))
                        .toList());
        try (Solver solver = Solver.of(model)) {
            assertEquals(4 * 16 * 2, solver.solutions().count());
        }
    }

    @Test
    void aPluginsConstraintNeedsNothingWritten() {
        IntExpr[] t = model.intVars("t", 6, 0, 1_000_000);
        for (int i = 1; i < t.length; i++) {
            model.add(b.implies(Calls.constraint("acme_before", t[i - 1], 150_000, t[i])));
        }
        try (Solver solver = SolverFactory.local().with(new Before()).create(model, FEW_FAILURES)) {
            assertTrue(solver.solveAssuming(b, t[0].ge(250_000)).get(t[5]) >= 1_000_000);
            assertEquals(
                    Outcome.UNSATISFIABLE,
                    solver.solveAssuming(b, t[0].gt(250_000)).outcome());
            assertTrue(solver.solveAssuming(t[0].gt(250_000)).exists());
        }
    }

    @Test
    void aNegatedConstraintRefusesSenselessArgumentsAsThePlainOneDoes() {
        IntExpr[] starts = model.intVars("s", 2, 0, 3);
        model.add(Calls.constraint("pith_cumulative", starts, new int[] {1}, new int[] {1}, 2)
                .not());
        String message =
                assertThrows(ModelException.class, () -> Solver.solve(model)).getMessage();
        assertTrue(message.contains("needs arrays of one length"), message);
    }

    @Test
    void wideGapsInACopyCostNoFlagForEachValue() {
        IntExpr[] word = model.intVars("x", 3, 0, 2_000_000_000);
        IntSet symbols = IntSet.of(5, 1_000_000_000, 1_999_999_999);
        model.add(b.implies(Calls.constraint("pith_regular", word, 1, symbols, new int[] {1, 1, 1}, 1, IntSet.of(1))));
        try (Solver solver = Solver.of(model, FEW_FAILURES)) {
            assertEquals(
                    1_000_000_000,
                    solver.solveAssuming(b, word[0].between(6, 1_500_000_000)).get(word[0]));
        }
    }

    @Test
    void aConstraintOnRealsPropagatesUnderACondition() {
        RealExpr x = Reals.variable(model, "x", 0, 10);
        RealExpr y = Reals.variable(model, "y", 0, 100);
        model.add(b.implies(Calls.constraint("float_times", x, x, y)));
        model.add(y.eq(2));
        try (Solver solver = Solver.of(model, FEW_FAILURES)) {
            assertEquals(Math.sqrt(2), x.valueIn(solver.solveAssuming(b)), 1e-8);
            assertEquals(
                    Outcome.UNSATISFIABLE, solver.solveAssuming(b, x.le(1.4)).outcome());
            Solution without = solver.solveAssuming(x.le(1.4));
            assertFalse(without.get(b));
        }
    }

    @Test
    void aMisspeltConstraintUnderAConditionIsToldTheNearest() {
        model.add(b.implies(Calls.constraint("pith_all_diferent", (Object) model.intVars("v", 2, 1, 2))));
        String message =
                assertThrows(ModelException.class, () -> Solver.solve(model)).getMessage();
        assertTrue(message.contains("did you mean 'pith_all_different_reif'"), message);
    }

    @Test
    void explainingNamesAGlobalThatCannotHoldByItself() {
        IntExpr[] v = model.intVars("v", 14, 1, 13);
        BoolExpr pigeons = allDifferent(v);
        model.add(Tables.table(new IntExpr[] {v[0], v[1]}, new int[][] {{1, 2}, {2, 1}}));
        model.add(pigeons);
        model.add(v[2].lt(v[3]));
        Conflict<BoolExpr> conflict = Solver.explain(model, FEW_FAILURES);
        assertTrue(conflict.isMinimal());
        assertEquals(List.of(pigeons), conflict.members());
    }
}
