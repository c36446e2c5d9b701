package org.pithsolver.demo.programs;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pithsolver.demo.propagators.PlainConstraints;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Search;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;

/**
 * A model and its search: with a solver, a program.
 *
 * @param enumerates whether all solutions are wanted, rather than the first or the best
 * @param format how a solution is printed
 */
public record Example(Model model, Search search, boolean enumerates, Function<Solution, String> format) {
    /** Solves it, passes on each solution, and returns how the solve ended. */
    public Solution run(SolverFactory solvers, SolveOptions options, Consumer<Solution> listener) {
        try (Solver solver = solvers.with(new PlainConstraints()).create(model, options.withAllSolutions(enumerates))) {
            solver.onSolution(listener);
            return solver.solve(search);
        }
    }

    static Function<Solution, String> showing(IntExpr[] x) {
        return solution -> Arrays.toString(solution.get(x));
    }

    static Function<Solution, String> showing(IntExpr[][] x) {
        return solution -> Arrays.stream(solution.get(x)).map(Arrays::toString).collect(Collectors.joining("\n"));
    }
}
