package org.pithsolver.search;

import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Platform;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.solver.PlatformSolvers;

/** Makes solvers. In OSGi it is a service, to be had by {@code @Reference}. Any number of threads may use one. */
@ProviderType
public interface SolverFactory {
    /** Returns the factory of the class path, module path or OSGi framework that Pith was loaded in. */
    static SolverFactory local() {
        return new PlatformSolvers();
    }

    /** Returns a factory that takes its services from a platform, such as that of another class loader. */
    static SolverFactory of(Platform platform) {
        return new PlatformSolvers(platform);
    }

    /** Returns a factory whose solvers also have a service that is not installed, such as a constraint provider. */
    SolverFactory with(Object service);

    /**
     * Returns the first solution of a model, or the best if it has an objective. Since nothing is kept for another
     * solve, this may presolve and search in ways that a {@link Solver} cannot.
     */
    Solution solve(Model model, SolveOptions options);

    /** As {@link Solver#explain(Model, SolveOptions)}. */
    Conflict<BoolExpr> explain(Model model, SolveOptions options);

    /**
     * Flattens a model and posts it in a new solver. Later changes to the model's constraints do not reach the solver.
     *
     * @param options those of each of its solves
     * @throws ModelException if the model is at fault, or needs a service that is not there
     */
    Solver create(Model model, SolveOptions options);

    /** As {@link #create(Model, SolveOptions)}, with this factory's {@link #defaults()}. */
    default Solver create(Model model) {
        return create(model, defaults());
    }

    /** As {@link #solve(Model, SolveOptions)}, with this factory's {@link #defaults()}. */
    default Solution solve(Model model) {
        return solve(model, defaults());
    }

    /** Returns the default options, with the limits and threads of the platform's {@link Platform#settings()}. */
    SolveOptions defaults();
}
