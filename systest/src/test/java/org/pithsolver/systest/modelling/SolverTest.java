package org.pithsolver.systest.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.Exprs.array;
import static org.pithsolver.model.global.Distinct.allDifferent;
import static org.pithsolver.search.Search.label;
import static org.pithsolver.search.Search.labelInOrder;
import static org.pithsolver.search.Search.post;
import static org.pithsolver.search.Search.succeed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Heuristic;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Search;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;

class SolverTest {
    private final Model model = new Model();
    private final IntExpr x = model.intVar("x", 0, 9);
    private final IntExpr y = model.intVar("y", 0, 9);

    @Test
    void aStreamSearchesOnlyAsFarAsItIsRead() {
        model.boolVars("b", 60);
        try (Solver solver = Solver.of(model)) {
            List<Solution> heard = new ArrayList<>();
            solver.onSolution(heard::add);
            assertEquals(solver.solutions().limit(3).toList(), heard);
            assertEquals(3, solver.result().orElseThrow().statistics().solutions());
        }
    }

    @Test
    void aStreamThatALaterSolveEndedSaysSo() {
        try (Solver solver = Solver.of(model)) {
            Iterator<Solution> first = solver.solutions().iterator();
            first.next();
            assertEquals(100, solver.solutions().count());
            assertThrows(IllegalStateException.class, first::next);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anotherThreadCancelsASolveAndTheSolverStaysUsable(boolean programmed) throws InterruptedException {
        Model hard = SearchTest.pigeons(30);
        CountDownLatch running = new CountDownLatch(1);
        SolveOptions options = SolveOptions.defaults().withPresolve(false).withCancellation(() -> {
            running.countDown();
            return false;
        });
        try (Solver solver = Solver.of(hard, options)) {
            CompletableFuture<Solution> solve =
                    CompletableFuture.supplyAsync(() -> programmed ? solver.solve(succeed()) : solver.solve());
            running.await();
            assertThrows(IllegalStateException.class, solver::solve);
            solver.cancel();
            assertEquals(Outcome.UNKNOWN, solve.join().outcome());
            solver.add(((IntExpr) hard.variables().get(0))
                    .eq((IntExpr) hard.variables().get(1)));
            solver.add(((IntExpr) hard.variables().get(0)).eq(1));
            assertEquals(Outcome.UNSATISFIABLE, solver.solve().outcome());
        }
    }

    @Test
    void whatOneSolveLearnsSparesTheNext() {
        Model guarded = SearchTest.pigeons(5);
        BoolExpr apart = guarded.constraints().get(0);
        Model open = guarded.withoutConstraints();
        try (Solver solver = Solver.of(open)) {
            Solution first = solver.solveAssuming(apart);
            solver.add(((IntExpr) open.variables().get(0)).ge(2));
            Solution second = solver.solveAssuming(apart);
            assertEquals(List.of(apart), second.conflict());
            assertTrue(first.statistics().failures() > 10 && second.statistics().failures() <= 1);
            assertTrue(solver.solve().exists());
        }
    }

    @Test
    void theConflictLeavesOutAssumptionsThatPlayNoPart() {
        model.add(x.lt(y));
        BoolExpr free = model.boolVar("free");
        try (Solver solver = Solver.of(model)) {
            Solution none =
                    solver.solveAssuming(free, x.ge(5).named("large x"), y.le(4).named("small y"));
            assertEquals(
                    List.of("large x", "small y"),
                    none.conflict().stream().map(BoolExpr::name).toList());
            assertThrows(IllegalStateException.class, () -> none.get(x));
        }
    }

    @Test
    void hintsAreTriedFirstAndAWrongOneDoesNoHarm() {
        model.add(x.ne(y));
        try (Solver solver = Solver.of(model);
                Solver other = Solver.of(model)) {
            solver.hint(x, 7);
            solver.hint(y, 4);
            Solution hinted = solver.solve();
            other.hint(hinted);
            assertArrayEquals(new long[] {7, 4}, other.solve().get(new IntExpr[] {x, y}));
            solver.hint(y, 77);
            assertEquals(7, solver.solve().get(x));
        }
    }

    @Test
    void aConstraintThatCannotBePostedLeavesTheSolverAsItWas() {
        try (Solver solver = Solver.of(model)) {
            solver.add(x.le(1));
            BoolExpr unknown = y.times(y).le(4).and(Calls.constraint("acme_unknown", x.plus(y)));
            assertTrue(assertThrows(ModelException.class, () -> solver.add(unknown))
                    .getMessage()
                    .contains("acme_unknown"));
            assertThrows(ModelException.class, () -> solver.solve(post(unknown)));
            assertEquals(20, solver.solutions().count());
        }
    }

    @Test
    void aSolveThatThrowsLeavesTheSolverUsable() {
        try (Solver solver = Solver.of(model, SolveOptions.defaults().withSearch("unknown"))) {
            assertThrows(ModelException.class, solver::solve);
            Search broken = label(x, 3).then(Search.run(() -> List.of().get(0)));
            assertThrows(IndexOutOfBoundsException.class, () -> solver.solve(broken));
            assertEquals(100, solver.solutions(succeed()).count());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aModelThatFailsWhileItIsPostedIsUnsatisfiableHoweverItIsAsked(boolean learning) {
        model.add(x.eq(1).and(x.eq(2)));
        model.add(x.times(y).ge(2));
        model.minimize(x.plus(y));
        try (Solver solver = Solver.of(model, SolveOptions.defaults().withLearning(learning))) {
            solver.add(x.div(y).eq(model.intVar("z", 0, 9)));
            solver.hint(x.plus(y), 3);
            assertFalse(solver.propagate());
            assertEquals(Outcome.UNSATISFIABLE, solver.solve().outcome());
            assertEquals(Outcome.UNSATISFIABLE, solver.solve(labelInOrder(x, y)).outcome());
            assertEquals(List.of(), solver.solveAssuming(x.lt(y)).conflict());
            assertThrows(IllegalStateException.class, () -> solver.min(x));
        }
    }

    @Test
    void theOptionsLimitAProgrammedSearch() {
        SolveOptions options = SolveOptions.defaults().withLearning(false).withPresolve(false);
        try (Solver counted = Solver.of(model, options.withSolutionLimit(7));
                Solver failing = Solver.of(SearchTest.pigeons(12), options.withFailureLimit(40));
                Solver timed = Solver.of(SearchTest.pigeons(20), options.withTimeLimit(Duration.ofMillis(20)))) {
            assertEquals(7, counted.solutions(succeed()).count());
            assertEquals(40, failing.solve(succeed()).statistics().failures());
            assertEquals(Outcome.UNKNOWN, timed.solve(succeed()).outcome());
        }
    }

    @Test
    void laterConstraintsMayUseNewVariables() {
        try (Solver solver = Solver.of(model)) {
            assertTrue(solver.solve().exists());
            IntExpr z = model.intVar("z", 17, 30);
            solver.add(x.plus(y).eq(z));
            assertTrue(solver.propagate());
            assertEquals(List.of(8L, 18L), List.of(solver.min(x), solver.max(z)));
            assertEquals(3, solver.solutions().count());
        }
    }

    @Test
    void aSolverRefusesToBeUsedFromItsOwnListenerOrAfterItIsClosed() {
        Solver solver = Solver.of(model);
        Solution kept = solver.solve();
        solver.onSolution(solution -> solver.add(x.ge(1)));
        assertTrue(assertThrows(IllegalStateException.class, solver::solve)
                .getMessage()
                .contains("Search.post"));
        solver.close();
        assertThrows(IllegalStateException.class, solver::solve);
        assertTrue(kept.get(x.between(0, 9)));
    }

    @Test
    void aUsersHeuristicIsChosenByNameAndHearsOfItsDecisions() {
        List<Long> heard = new ArrayList<>();
        Heuristic largest = new Heuristic() {
            @Override
            public List<String> names() {
                return List.of("largest");
            }

            @Override
            public Branching start(String name, Context context) {
                context.succeeded().wheneverNotified(context.program().engine().mailbox(), heard::add);
                return context.standard("input_order", "indomain_max");
            }
        };
        SolverFactory solvers = SolverFactory.local().with(largest);
        assertEquals(
                18,
                solvers.solve(model, SolveOptions.defaults().withSearch("largest"))
                        .get(x.plus(y)));
        assertEquals(2, heard.size());
        String message = assertThrows(
                        ModelException.class,
                        () -> solvers.solve(model, SolveOptions.defaults().withSearch("x")))
                .getMessage();
        assertTrue(message.contains("activity, dom-wdeg, first-fail, impact, largest, learning"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"first-fail", "dom-wdeg", "impact", "activity", "learning"})
    void eachNamedSearchPlacesQueensAndRefutesPigeons(String name) {
        Model queens = new Model();
        IntExpr[] q = queens.intVars("q", 20, 1, 20);
        for (int slope : List.of(-1, 0, 1)) {
            queens.add(allDifferent(array(Range.below(20), i -> q[i].plus((long) slope * i))));
        }
        SolveOptions options = SolveOptions.defaults().withSearch(name).withLearning(name.equals("learning"));
        assertEquals(Outcome.SATISFIED, Solver.solve(queens, options).outcome());
        assertEquals(
                Outcome.UNSATISFIABLE,
                Solver.solve(SearchTest.pigeons(6), options.withPresolve(false)).outcome());
    }

    @Test
    void severalThreadsFindTheSameOptimum() {
        model.add(x.times(3).plus(y.times(5)).le(31));
        model.maximize(x.times(y));
        try (Solver solver = Solver.of(model, SolveOptions.defaults().withThreads(2))) {
            Solution best = solver.solve();
            assertEquals(
                    List.of(Outcome.OPTIMAL, 15L, 15L),
                    List.of(best.outcome(), best.objective(), best.bound().get()));
        }
    }
}
