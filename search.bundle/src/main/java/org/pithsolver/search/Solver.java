package org.pithsolver.search;

import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;

/**
 * One model, made concrete and ready to be solved as often as wanted. What one solve learns serves the next.
 *
 * <pre>{@code
 * Solution best = Solver.solve(model);
 *
 * try (Solver solver = Solver.of(model)) {
 *     solver.solutions().limit(10).forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>A solver runs one solve at a time, in the thread that asks. Only {@link #cancel} and {@link #close} may be called
 * from another thread meanwhile; to solve a model in several threads, make a solver for each. A limit, a cancellation or
 * an interrupt ends a solve with the best that it has, and is no error.
 */
@ProviderType
public interface Solver extends SearchState, AutoCloseable {
    /** Returns the first solution of a model, or the best if it has an objective. */
    static Solution solve(Model model) {
        return SolverFactory.local().solve(model);
    }

    /** As {@link #solve(Model)}, with options such as a time limit. */
    static Solution solve(Model model, SolveOptions options) {
        return SolverFactory.local().solve(model, options);
    }

    /** Says why a model has no solution, by a minimal set of its constraints that conflict. */
    static Conflict<BoolExpr> explain(Model model) {
        return explain(model, SolveOptions.defaults());
    }

    /** As {@link #explain(Model)}. At a time limit or a cancellation, it returns the smallest conflict so far. */
    static Conflict<BoolExpr> explain(Model model, SolveOptions options) {
        return SolverFactory.local().explain(model, options);
    }

    /** Returns a solver from the {@linkplain SolverFactory#local() local factory}. */
    static Solver of(Model model) {
        return SolverFactory.local().create(model);
    }

    /** Returns a solver from the {@linkplain SolverFactory#local() local factory}, with options for all its solves. */
    static Solver of(Model model, SolveOptions options) {
        return SolverFactory.local().create(model, options);
    }

    /**
     * Returns the first solution, or the best if there is an objective, by Pith's own search or the one that the options
     * name. If they ask for all solutions, listeners hear of each, and this returns the last.
     */
    Solution solve();

    /** As {@link #solve()}, by a programmed search, on one thread. */
    Solution solve(Search search);

    /** As {@link #solve()}, with relations that hold for this solve only. See {@link Solution#conflict()}. */
    Solution solveAssuming(BoolExpr... assumptions);

    /** As {@link #solveAssuming(BoolExpr...)}. */
    default Solution solveAssuming(Collection<BoolExpr> assumptions) {
        return solveAssuming(assumptions.toArray(new BoolExpr[0]));
    }

    /**
     * Returns all solutions, or with an objective each better one. The search goes only as far as the stream is read.
     * Closing the stream ends its solve, and so does any later solve or change; it must not be read after that.
     */
    Stream<Solution> solutions();

    /** As {@link #solutions()}, by a programmed search. */
    Stream<Solution> solutions(Search search);

    /** Returns how the latest solve stands, or how it ended: whether a stream held every solution, for instance. */
    Optional<Solution> result();

    /** Has a listener told of each solution of every later solve, in the thread that solves. */
    void onSolution(Consumer<? super Solution> listener);

    /** Requires a relation in all later solves. It may use variables that the model has made since. */
    void add(BoolExpr constraint);

    /** Suggests a value, which Pith's own searches try first. A wrong hint costs only time. */
    void hint(IntExpr x, long value);

    /** Suggests for each variable of an earlier solution, which may be another solver's, the value that it has there. */
    void hint(Solution solution);

    /** Propagates at the root, with no search, and tells whether a solution is still possible. */
    boolean propagate();

    /**
     * Stops the running solve soon, or the first at once if it has not begun. Between two solves it does nothing, since it
     * has come too late for one. Any thread may call it.
     */
    void cancel();

    /** Stops a running solve, waits for it, and lets go of the services. Solutions stay readable. */
    @Override
    void close();
}
