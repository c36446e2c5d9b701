package org.pithsolver.systest.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.search.Search.labelFirstFail;
import static org.pithsolver.search.Search.labelInOrder;
import static org.pithsolver.systest.search.Samples.assignment;
import static org.pithsolver.systest.search.Samples.cover;
import static org.pithsolver.systest.search.Samples.pigeons;
import static org.pithsolver.systest.search.Samples.queens;
import static org.pithsolver.systest.search.Samples.variablesOf;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Platform;
import org.pithsolver.model.Flattening;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.Neighbourhood;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.Statistics;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/** Holds seeded solves on one thread, over every way in, to their outcomes, nodes, failures and solutions. */
class RecordedCountsTest {
    private static final SolveOptions ON = SolveOptions.defaults().withSeed(7);
    private static final SolveOptions OFF = ON.withLearning(false);
    private static final String RECORDED = """
            queens: SATISFIED 1306 204 1
            queens off: SATISFIED 55 12 1
            all queens: ALL_FOUND 612 253 92
            all queens off: ALL_FOUND 820 319 92
            all queens free: ALL_FOUND 517 464 92
            pigeons: UNSATISFIABLE 2621 2108 0
            pigeons limited: UNKNOWN 10344 7001 0
            cover: OPTIMAL 1942 982 9
            cover off: OPTIMAL 174 88 7
            three covers: SATISFIED 78 4 3
            assignment: OPTIMAL 246 92 9
            first-fail: OPTIMAL 153 31 22
            dom-wdeg: OPTIMAL 153 49 20
            impact: OPTIMAL 125 20 16
            activity: OPTIMAL 131 36 16
            learning: OPTIMAL 121 28 7
            impact off: OPTIMAL 88 45 17
            cp in a stage: OPTIMAL 871 159 9
            annotated: OPTIMAL 302 211 18
            annotated off: OPTIMAL 307 150 16
            annotated in part: UNSATISFIABLE 2352 1891 0
            annotated in part off: UNSATISFIABLE 14360 7148 0
            annotated free: OPTIMAL 200 76 8
            annotated all: ALL_FOUND 195 60 40
            kept: UNSATISFIABLE 2621 2108 0
            kept off: OPTIMAL 90 46 15
            kept cover: OPTIMAL 2097 1684 4
            kept again: OPTIMAL 0 0 1
            hinted: SATISFIED 214 105 1
            stream: ALL_FOUND 612 253 92
            assuming: SATISFIED 278 170 1
            assuming off: SATISFIED 248 120 1
            refuting: UNSATISFIABLE 176 167 0
            programmed: OPTIMAL 58 21 9
            programmed off: OPTIMAL 76 30 9
            waves: SATISFIED 879 254 1
            best first: OPTIMAL 71 6 11
            neighbourhoods: SATISFIED 1813 1500 38
            explain: 15 true
            """;

    private final StringBuilder seen = new StringBuilder();

    private void note(String name, Outcome outcome, Statistics cost) {
        seen.append("%s: %s %d %d %d\n".formatted(name, outcome, cost.nodes(), cost.failures(), cost.solutions()));
    }

    private void once(String name, Model model, SolveOptions options) {
        Solution solution = Solver.solve(model, options);
        note(name, solution.outcome(), solution.statistics());
    }

    private void kept(String name, Model model, SolveOptions options, BiFunction<Solver, IntExpr[], Solution> use) {
        try (Solver solver = Solver.of(model, options)) {
            Solution solution = use.apply(solver, variablesOf(model));
            note(name, solution.outcome(), solution.statistics());
        }
    }

    private void annotated(String name, Model model, int searched, SolveOptions options, Annotation restarts) {
        FlatModel flat = Flattening.of(model).flatModel();
        TermArray first = new TermArray(flat.variables().subList(0, searched));
        flat.setSearch(List.of(
                Annotation.of("int_search", first, Annotation.of("dom_w_deg"), Annotation.of("indomain_random")),
                restarts));
        FlatResult result = FlatSolver.solve(Platform.local().lease(), flat, options, solution -> true);
        note(name, result.outcome(), result.statistics());
    }

    @Test
    void everyWayInSearchesTheTreeThatWasRecorded() {
        oneShot();
        flat();
        keptAndAssuming();
        programmed();
        Conflict<?> conflict = Solver.explain(pigeons(5), ON);
        seen.append("explain: " + conflict.members().size() + " " + conflict.isMinimal() + "\n");
        assertEquals(RECORDED, seen.toString());
    }

    private void oneShot() {
        once("queens", queens(40), ON);
        once("queens off", queens(40), OFF);
        once("all queens", queens(8), ON.withAllSolutions(true));
        once("all queens off", queens(8), OFF.withAllSolutions(true));
        once("all queens free", queens(8), ON.withAllSolutions(true).withFreeSearch(true));
        once("pigeons", pigeons(7), ON);
        once("pigeons limited", pigeons(10), ON.withFailureLimit(7000));
        once("cover", cover(64, 1), ON);
        once("cover off", cover(30, 2), OFF);
        once("three covers", cover(90, 3), ON.withSolutionLimit(3));
        once("assignment", assignment(12, 4), ON);
        for (String search : List.of("first-fail", "dom-wdeg", "impact", "activity", "learning")) {
            once(search, assignment(9, 5), ON.withSearch(search));
        }
        once("impact off", assignment(9, 5), OFF.withSearch("impact"));
        once("cp in a stage", cover(60, 6), ON.withEngine("cp:100000"));
    }

    private void flat() {
        Annotation none = Annotation.of("restart_none");
        Annotation luby = Annotation.of("restart_luby", Constant.of(20));
        annotated("annotated", assignment(9, 7), 9, ON, none);
        annotated("annotated off", assignment(9, 7), 9, OFF, luby);
        annotated("annotated in part", pigeons(7), 1, ON, none);
        annotated("annotated in part off", pigeons(7), 1, OFF, none);
        annotated("annotated free", assignment(11, 8), 11, ON.withFreeSearch(true), luby);
        annotated("annotated all", queens(7), 3, ON.withAllSolutions(true), luby);
    }

    private void keptAndAssuming() {
        kept("kept", pigeons(7), ON, (solver, x) -> solver.solve());
        kept("kept off", assignment(9, 9), OFF, (solver, x) -> solver.solve());
        kept("kept cover", cover(50, 10), ON, (solver, x) -> solver.solve());
        kept("kept again", assignment(12, 11), ON.withFailureLimit(40), (solver, x) -> {
            solver.solve();
            return solver.solve();
        });
        kept("hinted", queens(20), ON, (solver, x) -> {
            solver.hint(x[3], 9);
            return solver.solve();
        });
        kept("stream", queens(8), ON, (solver, x) -> {
            solver.solutions().forEach(solution -> {});
            return solver.result().orElseThrow();
        });
        kept(
                "assuming",
                queens(16),
                ON,
                (solver, x) -> solver.solveAssuming(x[0].plus(x[1]).eq(30), x[5].le(3)));
        kept(
                "assuming off",
                queens(16),
                OFF,
                (solver, x) -> solver.solveAssuming(x[0].plus(x[1]).eq(30)));
        kept("refuting", queens(9), ON, (solver, x) -> solver.solveAssuming(x[0].eq(1), sum(x).le(44)));
    }

    private void programmed() {
        kept("programmed", assignment(8, 12), ON, (solver, x) -> solver.solve(labelFirstFail(x)));
        kept("programmed off", assignment(8, 12), OFF, (solver, x) -> solver.solve(labelInOrder(x)));
        kept(
                "waves",
                queens(12),
                ON,
                (solver, x) -> solver.solve(labelInOrder(x).limitedDiscrepancy()));
        kept(
                "best first",
                assignment(7, 13),
                OFF,
                (solver, x) -> solver.solve(labelInOrder(x).bestFirst()));
        kept(
                "neighbourhoods",
                assignment(14, 14),
                ON.withFailureLimit(1500),
                (solver, x) -> solver.solve(labelFirstFail(x).withNeighbourhood(Neighbourhood.keeping(0.6, x), 30)));
    }
}
