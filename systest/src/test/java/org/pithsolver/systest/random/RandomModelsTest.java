package org.pithsolver.systest.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/**
 * Seeded random models over every installed constraint, solved with random annotations and options. The property {@code
 * pith.testkit.scale} multiplies their number, and {@code pith.testkit.seed} runs one. For the long form, {@code pith.models}
 * gives the number of small models and {@code pith.models.from} the first seed.
 */
class RandomModelsTest {
    private static final double SCALE = Double.parseDouble(System.getProperty("pith.testkit.scale", "1"));
    private static final Long ONLY = Long.getLong("pith.testkit.seed");
    private static final Integer MODELS = Integer.getInteger("pith.models");
    private static final long FIRST = Long.getLong("pith.models.from", 0);
    private static final int SOLVES_PER_MODEL = MODELS == null ? 4 : 2;
    private static final int LARGE_FAILURE_LIMIT = 10_000;

    private final Catalogue catalogue = new Catalogue(Platform.local().lease());

    /** A solve with an odd seed runs on the second integer domain, and every third on engines with no patience. */
    private final Services sparse = new WithIntegerDomain(catalogue.services, "sparse");

    private record Run(List<List<Object>> solutions, FlatResult result) {}

    /** What is known of a model: the assignments of its outputs, or its optimum. */
    private record Truth(Set<List<Object>> answers, Long optimum) {
        static Truth of(FlatModel model, List<List<Object>> solutions) {
            Set<List<Object>> answers = new HashSet<>();
            solutions.forEach(solution -> answers.add(outputs(model, solution)));
            Stream<Long> costs = model.goal() == Goal.SATISFY
                    ? Stream.of()
                    : solutions.stream().map(solution -> cost(model, solution));
            return new Truth(answers, costs.min(Long::compare).orElse(null));
        }
    }

    @Test
    void smallModelsGiveTheAnswersOfBruteForce() {
        List<Catalogue.Entry> entries = catalogue.entries();
        Set<String> unused = new TreeSet<>();
        entries.forEach(entry -> unused.add(entry.signature().name()));
        forEachSeed(MODELS != null ? MODELS : 2 * entries.size(), seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            FlatModel model = ModelDraw.small(catalogue, entries.get((int) (seed % entries.size())), random);
            model.constraints().forEach(constraint -> unused.remove(constraint.name()));
            List<List<Object>> solutions = BruteForce.solutionsOf(catalogue, model);
            Set<List<Object>> known = new HashSet<>(solutions);
            Truth truth = Truth.of(model, solutions);
            SearchDraw draw = new SearchDraw(catalogue.services, model, random);
            for (int i = 0; i < SOLVES_PER_MODEL; i++) {
                SolveOptions options = draw.options();
                if (truth.answers.size() > 500 || random.nextInt(10) == 0) {
                    options = options.withSolutionLimit(random.nextInt(1, 50));
                } else if (random.nextInt(10) == 0) {
                    options = options.withFailureLimit(random.nextInt(1, 5));
                }
                model.setSearch(draw.annotations());
                check(model, options, truth, known::contains);
            }
        });
        assertTrue(
                ONLY != null || MODELS != null || SCALE < 1 || unused.isEmpty(),
                "ValueDraw found no arguments for " + unused);
    }

    @Test
    void modelsWithCyclesGiveTheAnswersOfBruteForce() {
        forEachSeed(MODELS != null ? MODELS / 4 : 400, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            FlatModel model = CycleDraw.model(catalogue, random);
            List<List<Object>> solutions = BruteForce.solutionsOf(catalogue, model);
            Set<List<Object>> known = new HashSet<>(solutions);
            SearchDraw draw = new SearchDraw(catalogue.services, model, random);
            for (int i = 0; i < SOLVES_PER_MODEL; i++) {
                SolveOptions options = draw.options().withSeed(3L * random.nextInt(1000) + 1);
                model.setSearch(draw.annotations());
                check(model, options, Truth.of(model, solutions), known::contains);
            }
        });
    }

    @Test
    void largeModelsGiveTheSameAnswersWithLearningAsWithout() {
        long[] conflicts = {0};
        forEachSeed(MODELS != null ? 10 + MODELS / 1000 : 10, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            FlatModel model = ModelDraw.large(catalogue, random);
            SolveOptions plain = SolveOptions.defaults()
                    .withLearning(false)
                    .withPresolve(false)
                    .withAllSolutions(true)
                    .withFailureLimit(LARGE_FAILURE_LIMIT);
            Run unaided = solve(model, plain);
            // Where search without learning gives up, the runs with learning are held against each other.
            Run reference = unaided.result.outcome().isComplete() ? unaided : solve(model, plain.withLearning(true));
            assertNotEquals(Outcome.UNSATISFIABLE, reference.result.outcome(), () -> ModelText.of(model));
            if (reference.result.outcome().isComplete()) {
                Truth truth = Truth.of(model, reference.solutions);
                checkSolutions(model, truth, unaided);
                SearchDraw draw = new SearchDraw(catalogue.services, model, random);
                for (int i = 0; i < SOLVES_PER_MODEL; i++) {
                    SolveOptions options = draw.options(i > 0).withFailureLimit(LARGE_FAILURE_LIMIT);
                    model.setSearch(draw.annotations());
                    Run run = check(model, options, truth, solution -> true);
                    conflicts[0] += i > 0 ? run.result.statistics().failures() : 0;
                }
            }
        });
        assertTrue(ONLY != null || conflicts[0] > 2000 * SCALE, "only " + conflicts[0] + " conflicts were analysed");
    }

    /** Goes on after a fault, so that a long run reports several. */
    private static void forEachSeed(int count, LongConsumer test) {
        List<AssertionError> faults = new ArrayList<>();
        long end = ONLY != null ? ONLY + 1 : FIRST + (long) (count * SCALE);
        for (long seed = ONLY != null ? ONLY : FIRST; seed < end && faults.size() < 5; seed++) {
            try {
                test.accept(seed);
            } catch (AssertionError | RuntimeException e) {
                faults.add(new AssertionError("-Dpith.testkit.seed=" + seed + ": " + e.getMessage(), e));
            }
        }
        if (!faults.isEmpty()) {
            throw new AssertionError(
                    faults.stream().map(Throwable::getMessage).collect(Collectors.joining("\n")), faults.get(0));
        }
    }

    private Run solve(FlatModel model, SolveOptions options) {
        List<List<Object>> solutions = new ArrayList<>();
        Services services = options.seed() % 2 == 0 ? catalogue.services : sparse;
        FlatResult result = FlatSolver.solve(
                options.seed() % 3 == 1 ? WithPatience.none(services, options.seed()) : services,
                model,
                options.withTimeLimit(Duration.ofSeconds(60)),
                solution -> solutions.add(
                        model.variables().stream().map(solution::value).toList()));
        return new Run(solutions, result);
    }

    private Run check(FlatModel model, SolveOptions options, Truth truth, Predicate<List<Object>> isSolution) {
        try {
            Run run = solve(model, options);
            run.solutions.forEach(solution -> assertTrue(isSolution.test(solution), solution + " is no solution"));
            checkOutcome(model, options, truth, run);
            checkSolutions(model, truth, run);
            return run;
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(e + "\nwith " + SearchDraw.describe(options) + "\n" + ModelText.of(model), e);
        }
    }

    private static void checkOutcome(FlatModel model, SolveOptions options, Truth truth, Run run) {
        Outcome outcome = run.result.outcome();
        long wanted = model.goal() == Goal.SATISFY && !options.allSolutions() ? 1 : options.solutionLimit();
        assertEquals(outcome.hasSolution(), !run.solutions.isEmpty());
        assertTrue(run.solutions.size() <= wanted, "too many solutions");
        assertTrue(outcome != Outcome.UNSATISFIABLE || truth.answers.isEmpty(), "it has a solution");
        assertTrue(
                outcome.isComplete()
                        || run.solutions.size() == wanted
                        || run.result.statistics().failures() >= options.failureLimit(),
                "it stopped short of every limit, as " + outcome);
    }

    private static void checkSolutions(FlatModel model, Truth truth, Run run) {
        if (model.goal() == Goal.SATISFY) {
            checkAnswers(model, truth, run);
        } else {
            checkCosts(model, truth, run);
        }
    }

    private static void checkAnswers(FlatModel model, Truth truth, Run run) {
        Set<List<Object>> answers = new HashSet<>();
        for (List<Object> solution : run.solutions) {
            List<Object> answer = outputs(model, solution);
            assertTrue(answers.add(answer), () -> answer + " is listed twice");
            assertTrue(truth.answers.contains(answer), () -> answer + " is not among the known answers");
        }
        if (run.result.outcome().isComplete()) {
            assertEquals(truth.answers.size(), answers.size(), "the number of answers");
        }
    }

    private static void checkCosts(FlatModel model, Truth truth, Run run) {
        long best = Long.MAX_VALUE;
        for (List<Object> solution : run.solutions) {
            assertTrue(cost(model, solution) < best, "each solution improves on the last");
            best = cost(model, solution);
            assertTrue(best >= truth.optimum, "it beats the known optimum");
        }
        if (run.result.outcome() == Outcome.OPTIMAL) {
            assertEquals(truth.optimum, best, "the optimum");
        }
        if (truth.optimum != null && run.result.bound().isPresent()) {
            assertTrue(sign(model) * run.result.bound().get().longValue() <= truth.optimum, "the bound is wrong");
        }
    }

    private static List<Object> outputs(FlatModel model, List<Object> solution) {
        return model.variables().stream()
                .filter(model::isOutput)
                .map(variable -> solution.get(variable.index()))
                .toList();
    }

    private static long sign(FlatModel model) {
        return model.goal() == Goal.MAXIMIZE ? -1 : 1;
    }

    private static long cost(FlatModel model, List<Object> solution) {
        return sign(model) * (Long) Catalogue.valueOf(model.objective(), solution.toArray());
    }
}
