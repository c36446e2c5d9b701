package com.example.client;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pithsolver.model.*;
import org.pithsolver.model.global.Distinct;
import org.pithsolver.search.*;

/** Uses each of the plugin's services, by name. */
record Extending(SolverFactory solvers, PrintWriter out) {
    void run() {
        count("lazy reasons", x -> budget(x).and(Distinct.allDifferent(x)));
        count("negated", x -> budget(x).not());
        count("implied", x -> x[0].ge(2).implies(budget(x)));
        count("forms", x -> Calls.constraint("acme_positive", x[0]).iff(Calls.constraint("acme_positive", x[1])));
        count("decomposed", x -> Calls.constraint("acme_apart", x[0], x[1], 2));
        count("closures", x -> Calls.constraint("acme_few_odd", x, 1));
        count("evaluated", x -> Calls.relation("int_ne", v -> !v.get(0).equals(v.get(1)), x[0], x[1]));

        Model model = new Model();
        IntExpr[] x = model.intVars("x", 4, 0, 4);
        model.add(budget(x));
        model.add(Calls.constraint("acme_less", x[0], x[1]));
        SolveOptions plain = SolveOptions.defaults();
        for (SolveOptions options : List.of(
                plain.withSearch("largest"),
                plain.withSearch("largest-standard"),
                plain.withEngine("exhaustive"),
                plain.withEngine("exhaustive").withEngineOption("exhaustive.order", "down"))) {
            out.println("chosen: " + Arrays.toString(solvers.solve(model, options).get(x)));
        }

        Model bare = new Model();
        bare.intVar("x", 0, 4);
        out.println("domain: " + solvers.solve(bare).statistics().bundles().stream().anyMatch(name -> name.contains("example")));
    }

    private static BoolExpr budget(IntExpr[] x) {
        return Calls.constraint("acme_budget", x, 7);
    }

    private void count(String title, Function<IntExpr[], BoolExpr> relation) {
        Model model = new Model();
        model.add(relation.apply(model.intVars("x", 4, 0, 4)));
        SolveOptions plain = SolveOptions.defaults();
        for (SolveOptions options : List.of(plain, plain.withCheckReasons(true), plain.withLearning(false))) {
            try (Solver solver = solvers.create(model, options)) {
                out.println(title + ": " + solver.solutions().count());
            }
        }
    }
}
