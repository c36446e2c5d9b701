package org.pithsolver.systest.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.search.Search.either;
import static org.pithsolver.search.Search.labelFirstFail;
import static org.pithsolver.search.Search.post;
import static org.pithsolver.search.Search.succeed;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Operator;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Search;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;

/** Random models against brute force. {@code -Dpith.testkit.scale=N} runs N times as many. */
class RandomModelTest {
    private static final int SCALE = Integer.getInteger("pith.testkit.scale", 1);

    private static void forEachModel(int count, BiConsumer<RandomModel, SolveOptions> check) {
        for (int seed = 0; seed < count * SCALE; seed++) {
            RandomModel random = new RandomModel(seed);
            try {
                check.accept(
                        random,
                        SolveOptions.defaults().withLearning(seed % 2 == 0).withSeed(seed));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ":\n" + random.model, e);
            }
        }
    }

    private static void assertLists(Set<List<Long>> expected, RandomModel random, Stream<Solution> solutions) {
        List<List<Long>> found = solutions.map(random::read).toList();
        assertEquals(expected, new HashSet<>(found));
        assertEquals(expected.size(), found.size(), "a solution came twice");
    }

    @Test
    void flatteningKeepsExactlyTheSolutionsOfTheRelationalSemantics() {
        forEachModel(200, (random, options) -> {
            try (Solver solver = Solver.of(random.model, options)) {
                assertLists(random.solutions(), random, solver.solutions());
                assertLists(random.solutions(), random, solver.solutions(succeed()));
            }
        });
    }

    @Test
    void operatorsKeepTheSolutionsAndTheOriginalVariables() {
        List<Operator> operators = List.of(
                Operator.flatten(), Operator.simplify(), Operator.simplify().andThen(Operator.flatten()));
        forEachModel(90, (random, options) -> {
            Model changed = operators.get(random.random.nextInt(3)).apply(random.model);
            try (Solver solver = Solver.of(changed, options)) {
                assertLists(random.solutions(), random, solver.solutions());
            }
        });
    }

    @Test
    void solutionsEvaluateExpressionsThatAreNotInTheModel() {
        forEachModel(60, (random, options) -> {
            Solution solution = Solver.solve(random.model, options);
            assertEquals(!random.solutions().isEmpty(), solution.exists());
            for (int i = 0; i < 10 && solution.exists(); i++) {
                RandomModel.Number number = random.number(3);
                Long expected = number.value().apply(random.read(solution));
                if (expected == null) {
                    assertThrows(ModelException.class, () -> solution.get(number.expr()));
                } else {
                    assertEquals(expected, solution.get(number.expr()));
                }
            }
        });
    }

    private static Search tree(RandomModel random, int depth) {
        if (depth == 0) {
            return random.random.nextBoolean() ? succeed() : labelFirstFail(random.variables);
        }
        BoolExpr relation = random.relation(random.random.nextInt(3)).expr();
        return either(
                post(relation).then(tree(random, depth - 1)),
                post(relation.not()).then(tree(random, depth - 1)));
    }

    private static Search controlled(RandomModel random) {
        Search tree = tree(random, 3);
        return switch (random.random.nextInt(5)) {
            case 0 -> tree.limitedDiscrepancy();
            case 1 -> tree.bestFirst();
            case 2 -> tree.bestFirst(state -> state.random().nextDouble());
            case 3 -> tree.withRestarts(1, 2);
            default -> tree;
        };
    }

    @Test
    void constraintsPostedInSearchAreUndoneUnderEveryController() {
        forEachModel(80, (random, options) -> {
            try (Solver solver = Solver.of(random.model, options)) {
                assertLists(random.solutions(), random, solver.solutions(controlled(random)));
                assertTrue(solver.result().orElseThrow().outcome().isComplete());
                assertLists(random.solutions(), random, solver.solutions());
            }
        });
    }

    @Test
    void everySearchFindsTheOptimumAndLeavesTheSolverReusable() {
        List<String> names = List.of("first-fail", "dom-wdeg", "impact", "activity", "learning");
        forEachModel(100, (random, options) -> {
            RandomModel.Number cost = random.number(2);
            random.model.maximize(cost.expr());
            Optional<Long> best = random.solutions().stream()
                    .map(cost.value())
                    .filter(Objects::nonNull)
                    .max(Long::compare);
            String name = names.get(random.random.nextInt(options.learning() ? 5 : 4));
            try (Solver solver = Solver.of(random.model, options.withSearch(name))) {
                for (Solution solution : List.of(
                        solver.solve(),
                        solver.solve(controlled(random)),
                        solver.solve(),
                        Solver.solve(random.model, options))) {
                    assertEquals(best.isEmpty() ? Outcome.UNSATISFIABLE : Outcome.OPTIMAL, solution.outcome());
                    assertEquals(best, solution.exists() ? Optional.of(solution.objective()) : Optional.empty());
                }
            }
        });
    }

    @Test
    void namedSearchesListEachSolutionOnce() {
        List<String> names = List.of("first-fail", "dom-wdeg", "impact", "activity");
        forEachModel(60, (random, options) -> {
            try (Solver solver = Solver.of(random.model, options.withSearch(names.get(random.random.nextInt(4))))) {
                assertLists(random.solutions(), random, solver.solutions());
                assertLists(random.solutions(), random, solver.solutions());
            }
        });
    }

    @Test
    void assumptionsHoldForOneSolveAndAddedConstraintsForAll() {
        forEachModel(100, (random, options) -> {
            Set<List<Long>> left = new HashSet<>(random.solutions());
            try (Solver solver = Solver.of(random.model, options)) {
                for (int round = 0; round < 3; round++) {
                    List<RandomModel.Relation> assumed =
                            Stream.generate(() -> random.relation(1)).limit(3).toList();
                    Solution solution = solver.solveAssuming(
                            assumed.stream().map(RandomModel.Relation::expr).toList());
                    List<RandomModel.Relation> binding = assumed.stream()
                            .filter(a ->
                                    solution.exists() || solution.conflict().contains(a.expr()))
                            .toList();
                    List<List<Long>> possible = left.stream()
                            .filter(v ->
                                    binding.stream().allMatch(a -> a.holds().test(v)))
                            .toList();
                    assertTrue(solution.exists() ? possible.contains(random.read(solution)) : possible.isEmpty());

                    RandomModel.Relation more = random.relation(2);
                    solver.add(more.expr());
                    left.removeIf(more.holds().negate());
                    assertLists(left, random, solver.solutions());
                }
            }
        });
    }
}
