package org.pithsolver.search.flat;

import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.flat.ModelException;
import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.core.Solve;

/** Solves flat models. */
public final class FlatSolver {
    private FlatSolver() {}

    /** Hears of a solve as it goes, in the thread that called it. */
    @ConsumerType
    @FunctionalInterface
    public interface Listener {
        /** Takes each solution: with an objective, each better one. Returns false to stop the solve. */
        boolean onSolution(FlatSolution solution);
    }

    /**
     * Solves a model. The search follows the model's annotations, and an enumeration lists each assignment of its output
     * variables once. Interrupting the thread stops the solve as a limit does, and leaves the thread interrupted.
     *
     * @throws ModelException if the model is at fault, or needs a service that is not there
     * @throws ProviderException if a bundle is at fault
     */
    public static FlatResult solve(Services services, FlatModel model, SolveOptions options, Listener listener) {
        try (Solve solve = new Solve(services, model, options)) {
            FlatSolution solution = solve.next();
            while (solution != null && listener.onSolution(solution)) {
                solution = solve.next();
            }
            return solve.result();
        }
    }
}
