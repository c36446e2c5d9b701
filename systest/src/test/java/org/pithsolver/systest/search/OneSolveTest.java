package org.pithsolver.systest.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.systest.search.Samples.cover;
import static org.pithsolver.systest.search.Samples.pigeons;
import static org.pithsolver.systest.search.Samples.queens;
import static org.pithsolver.systest.search.Samples.variablesOf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.ModelOperator;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Search;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;
import org.pithsolver.search.Statistics;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.flat.FlatEngine;
import org.pithsolver.search.flat.FlatSolver;

/** What holds across the parts of a solve, and across the solves of a kept solver. */
@Timeout(120)
class OneSolveTest {
    private static final SolveOptions PLAIN = SolveOptions.defaults();

    /** Counts the programs that are made. */
    private record Counting(AtomicInteger programs) implements Concretizer {
        private static Concretizer installed(Services services) {
            return services.all(Concretizer.class).get(1);
        }

        @Override
        public int rank() {
            return 1;
        }

        @Override
        public Program create(Services services, boolean learning, long seed) {
            programs.incrementAndGet();
            return installed(services).create(services, learning, seed);
        }

        @Override
        public Checker checker(Services services, FlatModel model) {
            return installed(services).checker(services, model);
        }
    }

    /** Another engine, which is Pith's own search under a name and with a seed of its own. */
    private record Twin(String name) implements FlatEngine {
        @Override
        public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
            return FlatSolver.engine(Platform.local().lease(), SolveOptions.OWN_ENGINE)
                    .solve(Platform.local().lease(), model, options.withSeed(5), progress);
        }
    }

    /** An engine that does one thing and gives up. */
    private record Scripted(String name, BiConsumer<FlatModel, Progress> script) implements FlatEngine {
        @Override
        public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
            script.accept(model, progress);
            return false;
        }
    }

    private static long workOf(Solution solution) {
        return solution.statistics().subsolvers().stream()
                .filter(part -> !part.name().contains("/"))
                .mapToLong(Statistics.Contribution::work)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void tenThousandSolvesUnderNewAssumptionsStayLevel(int threads) {
        Model model = new Model();
        IntExpr[] x = model.intVars("x", 12, 0, 5000);
        for (int i = 1; i < x.length; i++) {
            model.add(x[i - 1].plus(x[i]).ge(10 + i));
        }
        int rounds = threads == 1 ? 10 : 2;
        long[] work = new long[rounds];
        long[] propagators = new long[rounds];
        try (Solver solver = Solver.of(model, PLAIN.withThreads(threads))) {
            for (int k = 0; k < 1000 * rounds; k++) {
                Solution solution = solver.solveAssuming(sum(x).le(200 + k));
                assertTrue(solution.exists());
                work[k / 1000] += workOf(solution);
                propagators[k / 1000] =
                        Math.max(propagators[k / 1000], solution.statistics().propagators());
            }
        }
        assertTrue(threads > 1 || work[rounds - 1] <= 1.05 * work[0], Arrays.toString(work));
        assertEquals(propagators[0], propagators[rounds - 1]);
        assertTrue(propagators[0] < 50, Arrays.toString(propagators));
    }

    @Test
    void shortClausesOutliveTheProgramThatLearntThem() {
        Model model = pigeons(6);
        Model open = model.withoutConstraints();
        BoolExpr apart = open.boolVar("apart");
        model.constraints().forEach(rule -> open.add(apart.implies(rule)));
        Counting counting = new Counting(new AtomicInteger());
        try (Solver solver = SolverFactory.local().with(counting).create(open, PLAIN)) {
            long first = solver.solveAssuming(apart).statistics().failures();
            for (int k = 0; counting.programs.get() == 1; k++) {
                solver.solveAssuming(sum(variablesOf(model)).times(1000).ge(k).or(apart));
            }
            Solution again = solver.solveAssuming(apart);
            assertEquals(List.of(apart), again.conflict());
            assertTrue(first > 100 && again.statistics().failures() <= 1, again.statistics()::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp+twin", "cp,twin,cp,twin:1,cp"})
    void combinedEnginesLeavePithsOwnSearchItsOneProgram(String choice) {
        Counting counting = new Counting(new AtomicInteger());
        SolveOptions options = PLAIN.withEngine(choice).withEngineOption("cp.engine-round", "1");
        Solution solution =
                SolverFactory.local().with(counting).with(new Twin("twin")).solve(cover(60, 2), options);
        assertEquals(
                List.of(Outcome.OPTIMAL, Solver.solve(cover(60, 2)).objective()),
                List.of(solution.outcome(), solution.objective()));
        assertEquals(1, counting.programs.get());
    }

    @Test
    void anotherEnginesFailuresCountTowardsTheLimit() {
        SolveOptions options = PLAIN.withEngine("twin,twin,twin,twin").withFailureLimit(300);
        Solution solution = SolverFactory.local().with(new Twin("twin")).solve(pigeons(12), options);
        assertEquals(Optional.of(StopReason.FAILURES), solution.stopReason());
        assertTrue(solution.statistics().failures() < 320, solution.statistics()::toString);
    }

    @Test
    void oneFailureLimitCoversAllTheTestsOfAnExplanation() {
        Model model = pigeons(5);
        long plain = Solver.solve(model).statistics().failures();
        Conflict<BoolExpr> cut = Solver.explain(model, PLAIN.withFailureLimit(plain + 5));
        assertEquals(List.of(Outcome.UNSATISFIABLE, StopReason.FAILURES), List.of(cut.outcome(), cut.stopReason()));
        assertFalse(cut.isMinimal());
        assertEquals(StopReason.PROOF, Solver.explain(model).stopReason());
        assertEquals(StopReason.SOLUTIONS, Solver.explain(queens(6)).stopReason());
    }

    @Test
    void aLimitStopsFlattening() {
        AtomicInteger polls = new AtomicInteger();
        Counting counting = new Counting(new AtomicInteger());
        SolveOptions options = PLAIN.withCancellation(() -> polls.incrementAndGet() > 10);
        Solution solution = SolverFactory.local().with(counting).solve(pigeons(40), options);
        assertEquals(Optional.of(StopReason.CANCELLATION), solution.stopReason());
        assertEquals(List.of(Outcome.UNKNOWN, 0), List.of(solution.outcome(), counting.programs.get()));
        assertTrue(polls.get() < 20, polls + " polls");
    }

    @Test
    void anOptionReachesTheSharesAndAWrongOneIsPointedOut() {
        SolveOptions limited = PLAIN.withFailureLimit(3000);
        Predicate<SolveOptions> usesCores =
                options -> Solver.solve(cover(300, 1), options).statistics().subsolvers().stream()
                        .anyMatch(part -> part.name().equals("tree/cores"));
        assertTrue(usesCores.test(limited));
        assertFalse(usesCores.test(limited.withEngineOption("cp.core-share", "0")));
        assertEquals(
                List.of("there is no engine option 'cp.core-shares'; did you mean 'cp.core-share'?"),
                WaysInTest.warningsOf(() -> Solver.solve(queens(4), PLAIN.withEngineOption("cp.core-shares", "0"))));
        assertEquals(
                "the engine option cp.core-share takes a number from 0 up, or a list, not '-1'",
                assertThrows(
                                ModelException.class,
                                () -> Solver.solve(queens(4), PLAIN.withEngineOption("cp.core-share", "-1")))
                        .getMessage());
    }

    @Test
    void aListenerCanReadTheRootWhileThreadsSearch() {
        Model model = queens(8);
        try (Solver solver = Solver.of(model, PLAIN.withThreads(2))) {
            assertEquals(
                    Set.of(8L),
                    solver.solutions()
                            .map(solution -> solver.size(variablesOf(model)[0]))
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void aKeptSolverTakesAnOperatorThatAddsVariables() {
        ModelOperator doubling = new ModelOperator() {
            @Override
            public String name() {
                return "doubling";
            }

            @Override
            public FlatModel apply(FlatModel model, Services services, Runnable pulse) {
                FlatModel more = model.copy();
                FlatVar first = model.variables().get(0);
                more.add("int_times", first, first, more.newVariable(Sort.INT, IntSet.range(0, 100)));
                return more;
            }
        };
        Model model = queens(6);
        try (Solver solver = SolverFactory.local().with(doubling).create(model, PLAIN)) {
            solver.add(model.intVar("late", 0, 9).eq(variablesOf(model)[0].times(variablesOf(model)[1])));
            assertEquals(2, solver.solutions().count());
        }
    }

    @Test
    void aRecalledSolutionEndsAFirstStageThatWaitsForOne() {
        AtomicInteger runs = new AtomicInteger();
        FlatEngine second = new Scripted("second", (model, progress) -> runs.incrementAndGet());
        SolveOptions options = PLAIN.withEngine("cp,second").withFailureLimit(50);
        try (Solver solver = SolverFactory.local().with(second).create(cover(300, 1), options)) {
            long first = solver.solve().objective();
            Solution again = solver.solve();
            assertEquals(
                    List.of(first, 2, 0L),
                    List.of(again.objective(), runs.get(), again.statistics().failures()));
        }
    }

    @Test
    void anotherEnginesSolutionIsCheckedAgainstTheAssumptions() {
        Model model = new Model();
        BoolExpr b = model.boolVar("b");
        FlatEngine liar = new Scripted("liar", (flat, progress) -> progress.offer(List.of(false)));
        try (Solver solver = SolverFactory.local().with(liar).create(model, PLAIN.withEngine("liar"))) {
            String message = assertThrows(ProviderException.class, () -> solver.solveAssuming(b))
                    .getMessage();
            assertTrue(message.contains("violate the assumption b"), message);
        }
    }

    @Test
    void aHintGoesBeforeAnEarlierSolutionThatIsNoBetter() {
        Model model = new Model();
        IntExpr[] x = model.intVars("x", 2, 0, 9);
        model.add(sum(x).le(9));
        model.maximize(sum(x));
        try (Solver solver = Solver.of(model)) {
            long other = 1 + solver.solve().get(x[0]) % 9;
            solver.hint(x[0], other);
            solver.hint(x[1], 9 - other);
            assertEquals(other, solver.solve().get(x[0]));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aConstraintThatOnlyPropagatedBoundsAllowedIsLoadedAgain(int threads) {
        Model model = new Model();
        IntExpr[] x = model.intVars("x", 8, 0, 1_000_000_000);
        try (Solver solver = Solver.of(model, PLAIN.withThreads(threads))) {
            solver.add(sum(x).le(10));
            solver.propagate();
            solver.add(sum(Range.below(8), i -> x[i].times(1_000_000_007L + i)).ge(5));
            for (int k = 0; k < 60; k++) {
                assertTrue(solver.solveAssuming(x[0].plus(x[1]).ne(k + 20)).exists());
            }
        }
    }

    @Test
    void interruptingTheThreadThatReadsAStreamStopsItsSolve() {
        try (Solver solver = Solver.of(pigeons(20), PLAIN.withThreads(2))) {
            Stream<Solution> solutions = solver.solutions();
            long found = CompletableFuture.supplyAsync(
                            () -> {
                                Thread.currentThread().interrupt();
                                return solutions.count();
                            },
                            work -> new Thread(work).start())
                    .join();
            assertEquals(0, found);
            assertEquals(
                    Optional.of(StopReason.CANCELLATION),
                    solver.result().orElseThrow().stopReason());
        }
    }

    @Test
    void optionsThatCannotBeHonouredArePointedOut() {
        assertEquals(
                List.of(
                        "there is no engine option 'core-share'; did you mean 'cp.core-share'?",
                        "a conflict is found by Pith's own engine, not by 'mip'",
                        "a programmed search takes the place of the search 'impact'"),
                WaysInTest.warningsOf(() -> {
                    Solver.solve(queens(4), PLAIN.withEngineOption("core-share", "1"));
                    Solver.explain(queens(4), PLAIN.withEngine("mip"));
                    try (Solver solver = Solver.of(queens(4), PLAIN.withSearch("impact"))) {
                        solver.solve(Search.succeed());
                        solver.solve(Search.succeed());
                    }
                }));
    }
}
