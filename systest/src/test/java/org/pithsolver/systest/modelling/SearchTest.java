package org.pithsolver.systest.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.model.Exprs.all;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.search.Search.branch;
import static org.pithsolver.search.Search.diff;
import static org.pithsolver.search.Search.dynamic;
import static org.pithsolver.search.Search.forall;
import static org.pithsolver.search.Search.label;
import static org.pithsolver.search.Search.labelInOrder;
import static org.pithsolver.search.Search.probe;
import static org.pithsolver.search.Search.repeatWhile;
import static org.pithsolver.search.Search.succeed;
import static org.pithsolver.search.Search.tryAll;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Neighbourhood;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Search;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;

class SearchTest {
    private final Model model = new Model();
    private final IntExpr[] x = model.intVars("x", 3, 0, 1);
    private final SolveOptions plain = SolveOptions.defaults().withLearning(false);

    private String leaves(Search search, Outcome outcome) {
        try (Solver solver = Solver.of(model, plain)) {
            String leaves = solver.solutions(search)
                    .map(solution -> "" + solution.get(x[0]) + solution.get(x[1]) + solution.get(x[2]))
                    .collect(Collectors.joining(" "));
            assertEquals(outcome, solver.result().orElseThrow().outcome());
            return leaves;
        }
    }

    static Model pigeons(int holes) {
        Model model = new Model();
        IntExpr[] hole = model.intVars("hole", holes + 1, 1, holes);
        model.add(all(Range.below(hole.length), i -> all(Range.below(i), j -> hole[i].ne(hole[j]))));
        return model;
    }

    @Test
    void forallTakesItemsByItsOrderAndSkipsByItsFilter() {
        Search search =
                forall(Range.below(3)).suchThat(i -> i != 1).orderedBy(i -> -i).in(i -> labelInOrder(x[i]));
        assertEquals("000 010 100 110 001 011 101 111", leaves(search, Outcome.ALL_FOUND));
    }

    @Test
    void theOrderOfALoopIsWorkedOutAnewAtEachTurn() {
        IntExpr[] y = model.intVars("y", 3, 0, 9);
        model.add(y[0].le(2).and(y[1].le(5)).and(y[2].le(y[0].times(9))));
        List<Integer> order = new ArrayList<>();
        try (Solver solver = Solver.of(model)) {
            solver.solve(forall(Range.below(3))
                    .orderedBy(i -> solver.size(y[i]))
                    .in(i -> Search.run(() -> order.add(i)).then(label(y[i], 0))));
        }
        assertEquals(List.of(0, 2, 1), order);
    }

    @Test
    void whatOnFailureDoesHoldsInTheLaterBranches() {
        Search search = tryAll(Range.below(3))
                .orderedBy(i -> -i)
                .in(i -> label(x[i], 1))
                .onFailure(i -> diff(x[i], 1));
        assertEquals("001 011 101 111 010 110 100", leaves(search, Outcome.ALL_FOUND));
    }

    @Test
    void aLimitCutsOnlyItsOwnPartAndNoProofIsClaimed() {
        assertEquals("000 001", leaves(labelInOrder(x[0], x[1]).once().then(succeed()), Outcome.SATISFIED));
        assertEquals("000 001 010", leaves(labelInOrder(x[0]).limitSolutions(3), Outcome.SATISFIED));
        assertEquals("000 001 010 100", leaves(labelInOrder(x).limitDiscrepancies(1), Outcome.SATISFIED));
        assertEquals("", leaves(labelInOrder(x).limitTime(Duration.ZERO), Outcome.UNKNOWN));
        try (Solver solver = Solver.of(pigeons(7), plain.withPresolve(false))) {
            Solution cut = solver.solve(succeed().limitFailures(25));
            assertEquals(Outcome.UNKNOWN, cut.outcome());
            assertEquals(25, cut.statistics().failures());
        }
    }

    @Test
    void limitedDiscrepancyListsLeavesByTheirDiscrepancies() {
        assertEquals(
                "000 001 010 100 011 101 110 111", leaves(labelInOrder(x).limitedDiscrepancy(), Outcome.ALL_FOUND));
    }

    @Test
    void bestFirstResumesWhereTheCostIsLeast() {
        Search search = labelInOrder(x)
                .bestFirst(state -> -Stream.of(x).mapToLong(state::size).sum());
        assertEquals("000 100 110 010 011 111 101 001", leaves(search, Outcome.ALL_FOUND));
    }

    @Test
    void aProbeAnswersAndLeavesNoTrace() {
        model.add(x[0].le(x[1]));
        Search possible = label(x[0], 1).then(label(x[2], 0));
        Search impossible = label(x[0], 1).then(label(x[1], 0));
        assertEquals("001 011 111", leaves(probe(possible, label(x[2], 1), Search.fail()), Outcome.ALL_FOUND));
        assertEquals("000 010 110", leaves(probe(impossible, Search.fail(), label(x[2], 0)), Outcome.ALL_FOUND));
    }

    @Test
    void aNestedOptimisationCommitsToItsBestLeaf() {
        model.add(x[0].plus(x[1]).le(1));
        Search inner = labelInOrder(x[0], x[1]).maximizing(x[0].plus(x[1].times(2)));
        assertEquals("010 011", leaves(inner, Outcome.SATISFIED));
    }

    @Test
    void aQuestionAboutAnExpressionSeesTheNode() {
        IntExpr total = x[0].times(5).plus(x[1]);
        List<Long> seen = new ArrayList<>();
        Search ask = dynamic(state -> Search.run(() -> seen.add(state.max(total))));
        assertEquals(8, leaves(labelInOrder(x[0]).then(ask), Outcome.ALL_FOUND).split(" ", -1).length);
        assertEquals(List.of(1L, 6L), seen);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void neighbourhoodsImproveUntilPropagationProvesTheOptimum(boolean learning) {
        IntExpr[] y = model.intVars("y", 30, 0, 3);
        model.maximize(sum(y));
        try (Solver solver = Solver.of(model, plain.withLearning(learning))) {
            Solution best = solver.solve(labelInOrder(y).withNeighbourhood(Neighbourhood.keeping(0.8, y), 5));
            assertEquals(Outcome.OPTIMAL, best.outcome());
            assertEquals(90, best.objective());
            assertTrue(best.statistics().restarts() > 5);
        }
    }

    @Test
    void neighbourhoodsClaimNoProofWhenALimitEndsThem() {
        model.maximize(sum(x));
        try (Solver solver = Solver.of(model)) {
            Solution best = solver.solve(labelInOrder(x)
                    .withNeighbourhood(Neighbourhood.keeping(1, x), 5)
                    .limitFailures(50));
            assertEquals(Outcome.SATISFIED, best.outcome());
            assertEquals(0, best.objective());
            assertEquals(3L, best.bound().orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSearchAMillionDecisionsDeepDoesNotOverflowTheStack(boolean learning) {
        IntExpr y = model.intVar("y", 0, 1_000_000);
        try (Solver solver = Solver.of(model, plain.withLearning(learning))) {
            Solution solution = solver.solve(repeatWhile(() -> !solver.isFixed(y), () -> branch(y.gt(solver.min(y)))));
            assertEquals(1_000_000, solution.get(y));
            assertTrue(solution.statistics().peakDepth() >= 1_000_000);
        }
    }

    @Test
    void symmetryBreakingUnderLearningLeavesTheNextSolveAllItsSolutions() {
        Model colouring = new Model();
        IntExpr[] c = colouring.intVars("c", 5, 0, 2);
        colouring.add(all(Range.below(5), i -> c[i].ne(c[(i + 1) % 5])));
        try (Solver solver = Solver.of(colouring)) {
            Search search = forall(Range.below(5), i -> {
                long used = solver.maxFixed(Arrays.copyOf(c, i), -1);
                return tryAll(Range.of(0, (int) used + 1))
                        .in(v -> label(c[i], v))
                        .onFailure(v -> diff(c[i], v));
            });
            assertEquals(5, solver.solutions(search).count());
            assertEquals(30, solver.solutions().count());
        }
    }
}
