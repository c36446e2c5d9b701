package com.example.client;

import static org.pithsolver.model.Exprs.array;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.model.global.Distinct.allDifferent;
import static org.pithsolver.search.Search.*;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.model.*;
import org.pithsolver.search.*;

/** Options, programmed searches, assumptions and conflicts, on six queens. */
final class Solving {
    private static final Range LINES = Range.below(6);

    private final SolverFactory solvers;
    private final PrintWriter out;
    private final Model queens = new Model();
    private final IntExpr[] q = queens.intVars("q", LINES.size(), LINES.toSet());

    Solving(SolverFactory solvers, PrintWriter out) {
        this.solvers = solvers;
        this.out = out;
        queens.add(allDifferent(q));
        queens.add(allDifferent(array(LINES, i -> q[i].plus(i))));
        queens.add(allDifferent(array(LINES, i -> q[i].minus(i))));
    }

    void run() {
        options();
        searches();
        assumptions();
    }

    private void options() {
        Model model = queens.copy();
        model.maximize(sum(LINES, i -> q[i].times(i * i)));
        SolveOptions plain = SolveOptions.defaults();
        List<SolveOptions> all = new ArrayList<>(List.of(
                plain,
                plain.withLearning(false).withPresolve(false),
                plain.withThreads(2).withSeed(7).withFreeSearch(true),
                plain.withCheckReasons(true).withFailureLimit(1_000_000).withTimeLimit(Duration.ofMinutes(5))));
        for (String search : List.of("first-fail", "dom-wdeg", "impact", "activity", "learning")) {
            all.add(plain.withSearch(search));
        }
        for (SolveOptions options : all) {
            Solution best = solvers.solve(model, options);
            out.println("options: " + best.outcome() + " " + best.objective() + " " + best.bound().orElseThrow());
        }
        out.println("cancelled: " + solvers.solve(model, plain.withCancellation(() -> true)).outcome().isComplete());
        Statistics statistics = Solver.solve(queens).statistics();
        out.println("statistics: " + statistics.solutions() + " " + (statistics.nodes() > 0));
    }

    private void searches() {
        list("in order", labelInOrder(q));
        list("limited", labelInOrder(q).limitSolutions(2));
        list("nested", labelInOrder(q).maximizing(q[0]));
        list("posted", either(post(q[0].gt(q[5])), fail()).then(labelInOrder(q)));
        list("probed", probe(label(q[0], 0).then(labelFirstFail(q)), fail(), labelInOrder(q).once()));
        list("tried", forall(LINES, i -> dynamic(state -> tryAll(LINES)
                .suchThat(row -> state.contains(q[i], row))
                .orderedBy(row -> -row)
                .in(row -> label(q[i], row))
                .onFailure(row -> diff(q[i], row)))));
        for (Search search : List.of(
                labelFirstFail(q).limitedDiscrepancy(), labelInOrder(q).bestFirst(), labelInOrder(q).withRestarts(2, 2))) {
            try (Solver solver = solvers.create(queens)) {
                out.println("controlled: " + solver.solutions(search).count());
            }
        }
    }

    private void list(String title, Search search) {
        try (Solver solver = solvers.create(queens)) {
            List<String> found = solver.solutions(search).map(s -> Arrays.toString(s.get(q))).toList();
            out.println(title + ": " + found + " " + solver.result().orElseThrow().outcome());
        }
    }

    private void assumptions() {
        try (Solver solver = solvers.create(queens)) {
            Solution none = solver.solveAssuming(q[0].eq(0).named("a corner"));
            out.println("assuming: " + none.outcome() + " " + none.conflict().stream().map(BoolExpr::name).toList());
            solver.add(q[0].eq(3));
            solver.hint(q[1], 0);
            solver.onSolution(solution -> out.println("heard: " + Arrays.toString(solution.get(q))));
            out.println("again: " + solver.propagate() + " " + solver.min(q[0]) + " " + solver.solve().exists());
        }
        Model model = new Model();
        IntExpr x = model.intVar("x", 0, 9);
        model.add("low", x.le(2));
        model.add("odd", x.mod(2).eq(1));
        model.add("high", x.ge(5));
        Conflict<String> conflict = solvers.explain(model, SolveOptions.defaults()).map(BoolExpr::name);
        out.println("conflict: " + conflict.members() + " " + conflict.isMinimal());
    }
}
