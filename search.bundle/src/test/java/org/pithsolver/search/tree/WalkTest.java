package org.pithsolver.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.fake.Boards;
import org.pithsolver.search.fake.FakeServices;
import org.pithsolver.search.schedule.Subsolver;

/** Both walks agree with brute force, though they are paused every few steps. */
@Timeout(60)
class WalkTest {
    private static final List<RandomProblem> PROBLEMS =
            IntStream.range(0, 20).mapToObj(RandomProblem::new).toList();
    private static final int WORK_PER_STEP = 25;

    /** How a walk is steered: by the model's search, by that with a restart every two conflicts, or freely. */
    enum Steering {
        FIXED,
        RESTARTING,
        FREE
    }

    private final Set<String> walks = new HashSet<>();
    private long failures;
    private long restarts;

    /** Walks a model to its proof, and returns the solutions in order. */
    private List<Found> walk(RandomProblem problem, FlatModel model, Steering steering, SolveOptions options) {
        Annotation search = Annotation.of(
                "int_search",
                new TermArray(problem.variables),
                Annotation.of("first_fail"),
                Annotation.of("indomain_median"));
        Annotation often = Annotation.of("restart_constant", Constant.of(2));
        model.setSearch(steering == Steering.RESTARTING ? List.of(search, often) : List.of(search));
        Blackboard board = Boards.of(model, options.withFreeSearch(steering == Steering.FREE));
        Copy copy = new Copy(FakeServices.load(model, options.learning()), model, false, 0);
        Cursor cursor = new Cursor(board, copy, board.tallies.open("tree"));
        List<Found> found = new ArrayList<>();
        if (cursor.start()) {
            Walk walk = Walk.of(cursor, Strategies.choose(cursor, 0), new long[0], null);
            walks.add(walk.getClass().getSimpleName());
            while (walk.step(cursor.work() + WORK_PER_STEP) != Subsolver.Turn.PROVED) {
                Optional.ofNullable(board.take()).ifPresent(found::add);
                assertFalse(Thread.currentThread().isInterrupted());
            }
        }
        failures += cursor.tally.failures;
        restarts += cursor.tally.restarts;
        return found;
    }

    private void assertExercised(String walk, Steering steering) {
        assertEquals(Set.of(walk + "Walk"), walks);
        assertTrue(failures > 100, failures + " failures");
        assertTrue(restarts > 10 || steering != Steering.RESTARTING, restarts + " restarts");
    }

    @Test
    void someProblemsHaveNoSolutionAndSomeMany() {
        assertTrue(PROBLEMS.stream().anyMatch(problem -> problem.solutions.isEmpty()));
        assertTrue(PROBLEMS.stream()
                        .filter(problem -> problem.solutions.size() > 10)
                        .count()
                >= 10);
    }

    @ParameterizedTest
    @CsvSource({
        "false, FIXED, Chronological",
        "false, RESTARTING, Chronological",
        "false, FREE, Chronological",
        "true, FIXED, Chronological",
        "true, RESTARTING, Chronological",
        "true, FREE, Backjumping"
    })
    void anEnumerationListsEachAssignmentOfTheOutputsOnce(boolean learning, Steering steering, String walk) {
        SolveOptions options = SolveOptions.defaults().withLearning(learning).withAllSolutions(true);
        for (int outputs : new int[] {RandomProblem.VARIABLES, 2}) {
            for (RandomProblem problem : PROBLEMS) {
                FlatModel model = problem.model.copy();
                problem.variables.subList(0, outputs).forEach(model::markOutput);
                assertEquals(
                        problem.solutions.stream()
                                .map(values -> Arrays.toString(Arrays.copyOf(values, outputs)))
                                .distinct()
                                .sorted()
                                .toList(),
                        walk(problem, model, steering, options).stream()
                                .map(found -> found.values.subList(0, outputs).toString())
                                .sorted()
                                .toList(),
                        "seed " + PROBLEMS.indexOf(problem) + ", " + outputs + " outputs");
            }
        }
        assertExercised(walk, steering);
    }

    @ParameterizedTest
    @CsvSource({
        "false, FIXED, Chronological",
        "false, RESTARTING, Chronological",
        "false, FREE, Chronological",
        "true, FIXED, Backjumping",
        "true, RESTARTING, Backjumping",
        "true, FREE, Backjumping"
    })
    void anOptimisationEndsAtTheOptimum(boolean learning, Steering steering, String walk) {
        for (boolean maximize : new boolean[] {false, true}) {
            for (RandomProblem problem : PROBLEMS) {
                FlatModel model = problem.model.copy();
                if (maximize) {
                    model.maximize(problem.total);
                } else {
                    model.minimize(problem.total);
                }
                List<Found> found =
                        walk(problem, model, steering, SolveOptions.defaults().withLearning(learning));
                assertEquals(
                        problem.solutions.stream().map(problem::totalOf).reduce(maximize ? Math::max : Math::min),
                        found.stream().reduce((earlier, later) -> later).map(best -> best.value(problem.total)),
                        "seed " + PROBLEMS.indexOf(problem) + (maximize ? ", maximised" : ", minimised"));
            }
        }
        assertExercised(walk, steering);
    }
}
