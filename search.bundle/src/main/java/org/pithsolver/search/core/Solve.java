package org.pithsolver.search.core;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.ModelOperator;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.audit.Blame;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;
import org.pithsolver.search.flat.Watch;
import org.pithsolver.search.watch.Watching;

/** One solve of a flat model, from which solutions are pulled one at a time. Each is checked before it is given out. */
public final class Solve implements AutoCloseable {
    private final Services services;
    private final FlatModel model;
    private final SolveOptions options;
    private final Budget budget;
    private final @Nullable Program given;
    private final long[] assumed;

    private final List<Worker> workers = new CopyOnWriteArrayList<>();
    private @Nullable Team team;
    private Concretizer.@Nullable Checker checker;
    private @Nullable Solved last;
    private @Nullable FlatResult frozen;
    private long solutions;
    private long initNanos = -1;
    private boolean exhausted;
    private boolean ended;

    /** Prepares a solve that makes its own programs, and starts the clock. */
    public Solve(Services services, FlatModel model, SolveOptions options) {
        this(services, model, options, null, new long[0]);
    }

    /**
     * Prepares a solve of a program that already holds the model and is at the root. {@link #close} leaves it there,
     * with what was learnt, ready for more constraints and another solve.
     *
     * @param assumed atoms that hold for this solve only
     */
    public Solve(Services services, FlatModel model, SolveOptions options, @Nullable Program given, long[] assumed) {
        this.services = services;
        this.model = model;
        this.options = options;
        this.budget = new Budget(options);
        this.given = given;
        this.assumed = assumed;
    }

    /** Has the solve, which must not have started, publish on some informers. */
    public void watch(Watch watch) {
        budget.watching = new Watching(watch, new Supplier<>() {
            @Override
            public FlatResult get() {
                return result();
            }
        });
    }

    /** Returns the next solution, which is better than the last if there is an objective; or null at the end. */
    public @Nullable FlatSolution next() {
        if (ended || solutions >= options.solutionLimit() || (last != null && wantsOnlyOne())) {
            return null;
        }
        ended = true;
        try {
            budget.run();
            team = team == null ? start() : team;
            Solved found = team.next();
            ended = found == null;
            exhausted = ended && !isInDoubt();
            return found == null ? null : accept(found);
        } catch (Stop stop) {
            return null;
        } catch (OutOfMemoryError e) {
            if (given != null) {
                throw e; // the caller's program may be half changed, and must not be used again
            }
            abandon();
            return null;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Blame.ifPlugin(services, e);
            throw e;
        }
    }

    /** Ends a solve that has run out of memory. It keeps the best solution and the figures, and frees the programs. */
    private void abandon() {
        ended = true;
        budget.heap.noteExhausted();
        if (team != null) {
            team.close();
            team = null;
        }
        try {
            frozen = result();
        } catch (OutOfMemoryError again) {
            frozen = null; // result() will do without the workers' figures
        }
        workers.clear();
    }

    /** A search of an inexact sort may end without a proof. */
    private boolean isInDoubt() {
        for (Worker worker : workers) {
            if (worker.leftDoubt(last == null ? null : last.objectiveValue())) {
                System.getLogger(Solve.class.getName())
                        .log(System.Logger.Level.WARNING, "no proof: a part of the search space could not be decided");
                return true;
            }
        }
        return false;
    }

    private boolean wantsOnlyOne() {
        return model.goal() == Goal.SATISFY && !options.allSolutions();
    }

    private Team start() {
        FlatModel searched = given == null && options.presolve() ? presolved() : model;
        Problem problem = new Problem(services, searched, model.variables().size(), options, budget, workers);
        Team started;
        if (given != null) {
            started = new Lane(problem, new Exchange(false), new Worker(problem, given, Role.under(assumed)), false);
        } else if (options.threads() > 1) {
            started = problem.enumerates() ? new Split(problem) : new Portfolio(problem);
        } else {
            Worker worker = new Worker(problem, problem.load(options.learning()), Role.alone());
            started = new Lane(problem, new Exchange(false), worker, true);
        }
        initNanos = budget.elapsedNanos();
        return started;
    }

    private FlatModel presolved() {
        FlatModel result = model;
        for (ModelOperator operator : services.all(ModelOperator.class)) {
            try {
                result = operator.apply(result, services, budget);
            } catch (Stop | ModelException | ProviderException e) {
                throw e;
            } catch (RuntimeException | LinkageError e) {
                throw new ProviderException(services.originOf(operator), "applying " + operator.name(), e);
            }
        }
        return result;
    }

    private Solved accept(Solved found) {
        if (checker == null) {
            checker = services.best(Concretizer.class).checker(services, model);
        }
        String violation = checker.violation(found.values());
        if (violation != null) {
            throw new IllegalStateException("the search found values that violate " + violation);
        }
        last = found;
        solutions++;
        return found;
    }

    /** Returns the assumptions that conflict, after a solve that found no solution under them. */
    public long[] core() {
        return workers.isEmpty() ? new long[0] : workers.get(0).search().core();
    }

    /** Returns how the solve stands. */
    public FlatResult result() {
        if (frozen != null) {
            return frozen;
        }
        boolean outOfMemory = !exhausted && budget.heap.isExhausted();
        long elapsed = budget.elapsedNanos();
        Totals totals = Totals.of(workers, solutions, initNanos < 0 ? elapsed : initNanos, elapsed);
        return new Result(outcome(), Optional.ofNullable(last), bound(), totals, truncated(), outOfMemory);
    }

    private Outcome outcome() {
        if (last == null) {
            return exhausted ? Outcome.UNSATISFIABLE : Outcome.UNKNOWN;
        }
        if (!exhausted) {
            return Outcome.SATISFIED;
        }
        return model.goal() == Goal.SATISFY ? Outcome.ALL_FOUND : Outcome.OPTIMAL;
    }

    /** Workers bound only what beats the best solution, so that solution's value may be the true bound. */
    private Optional<Number> bound() {
        ObjectiveValue tightest = null;
        for (Worker worker : workers) {
            ObjectiveValue bound = worker.bound();
            if (bound != null && (tightest == null || bound.compareTo(tightest) > 0)) {
                tightest = bound;
            }
        }
        ObjectiveValue best = last == null ? null : last.objectiveValue();
        if (exhausted || tightest == null) {
            return exhausted && best != null ? Optional.of(best.number()) : Optional.empty();
        }
        for (Worker worker : workers) {
            tightest = worker.loosen(tightest);
        }
        return Optional.of((best == null ? tightest : tightest.best(best)).number());
    }

    private Optional<FlatVar> truncated() {
        if (exhausted && !workers.isEmpty()) {
            for (FlatVar variable : model.variables()) {
                if (workers.get(0).program().isTruncated(variable)) {
                    return Optional.of(variable);
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        ended = true;
        if (team != null) {
            team.close();
        }
        Watching watching = budget.watching;
        budget.watching = null;
        if (watching != null) {
            watching.close();
        }
        if (given != null) {
            given.engine().setPulse(null);
            if (!workers.isEmpty()) {
                workers.get(0).close();
            }
        }
    }
}
