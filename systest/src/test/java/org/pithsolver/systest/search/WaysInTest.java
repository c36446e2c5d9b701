package org.pithsolver.systest.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.search.Search.labelFirstFail;
import static org.pithsolver.systest.search.Samples.cover;
import static org.pithsolver.systest.search.Samples.pigeons;
import static org.pithsolver.systest.search.Samples.queens;
import static org.pithsolver.systest.search.Samples.variablesOf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Services;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;
import org.pithsolver.search.Statistics;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.flat.FlatEngine;

/** Every feature of a solve, by every way of asking for one. */
@Timeout(120)
class WaysInTest {
    private static final SolveOptions PLAIN = SolveOptions.defaults();

    enum Way {
        ONE_SHOT,
        KEPT,
        KEPT_ON_THREADS,
        ASSUMING,
        ASSUMING_ON_THREADS,
        ENGINES_COMBINED,
        PROGRAMMED
    }

    /** A partner that finds nothing and proves nothing. */
    private record Idle(String name) implements FlatEngine {
        @Override
        public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
            while (!options.isCancelled()) {
                LockSupport.parkNanos(200_000);
            }
            return false;
        }
    }

    /** Solves a model, as often as it is asked, by one way in. */
    private static final class Session implements AutoCloseable {
        private final Way way;
        private final Model model;
        private final SolveOptions options;
        private final Solver solver;

        Session(Way way, Model model, SolveOptions given) {
            this.way = way;
            this.model = model;
            this.options = switch (way) {
                case KEPT_ON_THREADS, ASSUMING_ON_THREADS -> given.withThreads(2);
                case ENGINES_COMBINED -> given.withEngine("cp+idle");
                default -> given;
            };
            this.solver = way == Way.ONE_SHOT
                    ? null
                    : SolverFactory.local().with(new Idle("idle")).create(model, options);
        }

        Solution solve() {
            IntExpr[] x = variablesOf(model);
            return switch (way) {
                case ONE_SHOT -> Solver.solve(model, options);
                case ASSUMING, ASSUMING_ON_THREADS ->
                    solver.solveAssuming(x[0].plus(x[1]).plus(x[2]).ge(1));
                case PROGRAMMED -> solver.solve(labelFirstFail(x));
                default -> solver.solve();
            };
        }

        @Override
        public void close() {
            if (solver != null) {
                solver.close();
            }
        }
    }

    private static Solution solve(Way way, Model model, SolveOptions options) {
        try (Session session = new Session(way, model, options)) {
            return session.solve();
        }
    }

    private static Model hard() {
        return cover(300, 1);
    }

    private static long workOf(Solution solution, String ending) {
        return solution.statistics().subsolvers().stream()
                .filter(part -> part.name().endsWith(ending))
                .mapToLong(Statistics.Contribution::work)
                .sum();
    }

    private static void assertStops(StopReason reason, Outcome outcome, Solution solution) {
        assertEquals(List.of(Optional.of(reason), outcome), List.of(solution.stopReason(), solution.outcome()));
    }

    @ParameterizedTest
    @EnumSource
    void presolveRuns(Way way) {
        Model model = new Model();
        IntExpr[] hole = model.intVars("hole", 14, 1, 13);
        for (int one = 0; one < hole.length; one++) {
            for (int other = 0; other < one; other++) {
                model.add(hole[one].ne(hole[other]));
            }
        }
        SolveOptions limited = PLAIN.withFailureLimit(100);
        assertStops(StopReason.PROOF, Outcome.UNSATISFIABLE, solve(way, model, limited));
        assertStops(StopReason.FAILURES, Outcome.UNKNOWN, solve(way, model, limited.withPresolve(false)));
    }

    @ParameterizedTest
    @EnumSource(mode = Mode.EXCLUDE, names = "PROGRAMMED")
    void coresAndThePlainSearchTakeTurns(Way way) {
        SolveOptions early = PLAIN.withEngineOption("cp.plain-start", "0").withEngineOption("cp.plain-share", "0.3");
        Solution solution = solve(way, hard(), early.withFailureLimit(8000));
        assertTrue(workOf(solution, "/cores") > 0 && workOf(solution, "plain") > 0, solution.statistics()::toString);
    }

    @ParameterizedTest
    @EnumSource(mode = Mode.EXCLUDE, names = "ONE_SHOT")
    void aSecondSolveHasTheClausesOfTheFirst(Way way) {
        try (Session session = new Session(way, pigeons(6), PLAIN)) {
            long first = session.solve().statistics().failures();
            Solution second = session.solve();
            assertEquals(Outcome.UNSATISFIABLE, second.outcome());
            assertTrue(first > 100 && second.statistics().failures() < first / 4, second.statistics()::toString);
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = Mode.EXCLUDE,
            names = {"ONE_SHOT", "PROGRAMMED"})
    void aLaterSolveStartsFromTheBestSolution(Way way) {
        List<Long> heard = new ArrayList<>();
        SolveOptions options = PLAIN.withFailureLimit(400).withListener(solution -> heard.add(solution.objective()));
        try (Session session = new Session(way, hard(), options)) {
            long best = session.solve().objective();
            heard.clear();
            assertTrue(session.solve().objective() <= best);
            assertEquals(best, heard.get(0));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = Mode.EXCLUDE, names = "PROGRAMMED")
    void everyThreadWorks(Way way) {
        Solution solution = solve(way, hard(), PLAIN.withThreads(2).withFailureLimit(8000));
        assertTrue(workOf(solution, "tree-1") > 0 && workOf(solution, "tree-2") > 0, solution.statistics()::toString);
    }

    @Test
    void aProgrammedSearchSaysThatItTakesOneThreadAndNoOtherEngine() {
        List<String> warnings = warningsOf(() -> solve(Way.PROGRAMMED, queens(6), PLAIN.withThreads(3)));
        assertEquals(List.of("a programmed search runs on one thread, not 3"), warnings);
        assertEquals(
                "the engine 'idle' cannot run a programmed search",
                assertThrows(
                                IllegalStateException.class,
                                () -> solve(Way.PROGRAMMED, queens(6), PLAIN.withEngine("idle")))
                        .getMessage());
    }

    @ParameterizedTest
    @EnumSource
    void thereIsABoundBeforeTheProof(Way way) {
        Solution solution = solve(way, hard(), PLAIN.withFailureLimit(2000));
        long bound = solution.bound().orElseThrow().longValue();
        assertEquals(Outcome.SATISFIED, solution.outcome());
        assertTrue(bound < solution.objective() && (bound > 0 || way == Way.PROGRAMMED), "bound " + bound);
    }

    @ParameterizedTest
    @EnumSource(mode = Mode.EXCLUDE, names = "PROGRAMMED")
    void hintsAreTriedFirstAndAListenerHears(Way way) {
        Model model = queens(30);
        Solution hint = Solver.solve(model, PLAIN.withSearch("impact"));
        List<Solution> heard = new ArrayList<>();
        Solution solution = solve(way, model, PLAIN.withHints(hint).withListener(heard::add));
        assertArrayEquals(hint.get(variablesOf(model)), solution.get(variablesOf(model)));
        assertEquals(
                List.of(Optional.empty()),
                heard.stream().map(Solution::stopReason).toList());
    }

    @ParameterizedTest
    @EnumSource
    void theFailureLimitCoversTheWholeSolve(Way way) {
        Solution solution = solve(way, hard(), PLAIN.withFailureLimit(500));
        long failures = solution.statistics().failures();
        assertStops(StopReason.FAILURES, Outcome.SATISFIED, solution);
        assertTrue(failures >= 500 && failures < 520, failures + " failures");
    }

    @ParameterizedTest
    @EnumSource
    void everyResultSaysWhyItStopped(Way way) {
        AtomicBoolean cancelled = new AtomicBoolean();
        SolveOptions cancelling =
                PLAIN.withListener(solution -> cancelled.set(true)).withCancellation(cancelled::get);
        assertStops(StopReason.CANCELLATION, Outcome.SATISFIED, solve(way, hard(), cancelling));
        assertStops(StopReason.PROOF, Outcome.OPTIMAL, solve(way, cover(20, 1), PLAIN));
        assertStops(StopReason.PROOF, Outcome.ALL_FOUND, solve(way, queens(6), PLAIN.withAllSolutions(true)));
        assertStops(StopReason.SOLUTIONS, Outcome.SATISFIED, solve(way, queens(6), PLAIN));
        assertStops(StopReason.SOLUTIONS, Outcome.SATISFIED, solve(way, hard(), PLAIN.withSolutionLimit(2)));
        assertStops(
                StopReason.TIME, Outcome.UNKNOWN, solve(way, pigeons(20), PLAIN.withTimeLimit(Duration.ofMillis(30))));
    }

    @ParameterizedTest
    @EnumSource
    void runningOutOfMemoryKeepsTheBestSolutionAndTheSolver(Way way) {
        AtomicInteger stage = new AtomicInteger();
        SolveOptions options = PLAIN.withListener(solution -> stage.compareAndSet(0, 1))
                .withCancellation(() -> {
                    if (stage.compareAndSet(1, 2)) {
                        throw new OutOfMemoryError("a test's");
                    }
                    return false;
                });
        try (Session session = new Session(way, hard(), options)) {
            List<Solution> results = new ArrayList<>();
            List<String> warnings = warningsOf(() -> results.add(session.solve()));
            assertStops(StopReason.MEMORY, Outcome.SATISFIED, results.get(0));
            assertEquals(List.of("the solve stopped early, as memory ran out"), warnings);
            stage.set(0);
            assertStops(StopReason.MEMORY, Outcome.SATISFIED, session.solve());
        }
    }

    @ParameterizedTest
    @EnumSource(mode = Mode.EXCLUDE, names = "ONE_SHOT")
    void aLateCancellationSparesTheNextSolveAndAnEarlyOneStopsTheFirst(Way way) {
        try (Session session = new Session(way, queens(8), PLAIN)) {
            session.solver.cancel();
            assertStops(StopReason.CANCELLATION, Outcome.UNKNOWN, session.solve());
            assertTrue(session.solve().exists());
            session.solver.cancel();
            assertTrue(session.solve().exists());
        }
    }

    static List<String> warningsOf(Runnable work) {
        List<String> warnings = new CopyOnWriteArrayList<>();
        Thread caller = Thread.currentThread();
        Logger logger = Logger.getLogger("org.pithsolver.search");
        Handler handler = new Handler() {
            @Override
            public void publish(LogRecord record) {
                if (caller.equals(Thread.currentThread())) {
                    warnings.add(record.getMessage());
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        logger.addHandler(handler);
        try {
            work.run();
        } finally {
            logger.removeHandler(handler);
        }
        return warnings;
    }
}
