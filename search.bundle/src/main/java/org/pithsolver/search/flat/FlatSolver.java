package org.pithsolver.search.flat;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Budget;
import org.pithsolver.search.conflict.ConflictSearch;
import org.pithsolver.search.solve.ChosenEngine;
import org.pithsolver.search.solve.Solve;
import org.pithsolver.search.watch.Watching;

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
     * Returns the engine, or the combination, that a {@linkplain SolveOptions#withEngine choice} names.
     *
     * @throws ModelException if the choice is malformed, or names an engine that is not installed
     */
    public static FlatEngine engine(Services services, String choice) {
        return ChosenEngine.of(services, choice);
    }

    /**
     * Solves a model. The search follows the model's annotations, and an enumeration lists each assignment of its output
     * variables once. Interrupting the thread stops the solve as a limit does, and leaves the thread interrupted.
     *
     * @throws ModelException if the model is at fault, or needs a service that is not there
     * @throws ProviderException if a bundle is at fault
     */
    public static FlatResult solve(Services services, FlatModel model, SolveOptions options, Listener listener) {
        return Solve.once(services, model, options, new Budget(options)).run(listener);
    }

    /**
     * As {@link #solve(Services, FlatModel, SolveOptions, Listener)}, and publishes on a watch's informers.
     *
     * @throws ModelException also if the options choose an engine other than Pith's own
     */
    public static FlatResult solve(
            Services services, FlatModel model, SolveOptions options, Listener listener, Watch watch) {
        if (!options.engine().equals(SolveOptions.OWN_ENGINE)) {
            throw new ModelException("the engine '" + options.engine() + "' cannot be watched or reported on");
        }
        Solve solve = Solve.once(services, model, options, new Budget(options));
        solve.board.watching = new Watching(watch);
        return solve.run(listener);
    }

    /**
     * Finds a minimal set of groups of constraints that have no solution together. The objective plays no part. Of the
     * options, the seed and the limits apply; at a limit, the result is the smallest conflict so far.
     *
     * @param background the variables, and the constraints that are not in question
     * @param groups the constraints that are, on the background's variables
     * @return a conflict among the groups' indices
     */
    public static Conflict<Integer> explain(
            Services services, FlatModel background, List<List<FlatConstraint>> groups, SolveOptions options) {
        return ConflictSearch.find(services, background, groups, options, new Budget(options));
    }
}
