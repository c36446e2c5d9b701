package org.pithsolver.search.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Stop;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;

/** One solve of a flat model, from which solutions are pulled one at a time. Each is checked before it is given out. */
public final class Solve implements AutoCloseable {
    private final Services services;
    private final FlatModel model;
    private final SolveOptions options;
    private final Budget budget;
    private final @Nullable Program given;
    private final long[] assumed;

    private final List<Worker> workers = new ArrayList<>();
    private Concretizer.@Nullable Checker checker;
    private @Nullable Solved last;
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

    /** Returns the next solution, which is better than the last if there is an objective; or null at the end. */
    public @Nullable FlatSolution next() {
        if (ended || solutions >= options.solutionLimit() || (last != null && wantsOnlyOne())) {
            return null;
        }
        ended = true;
        try {
            budget.run();
            Solved found = search(workers.isEmpty() ? start() : workers.get(0));
            exhausted = found == null;
            ended = exhausted;
            return found == null ? null : accept(found);
        } catch (Stop stop) {
            return null;
        }
    }

    private boolean wantsOnlyOne() {
        return model.goal() == Goal.SATISFY && !options.allSolutions();
    }

    private Worker start() {
        Program program = given != null ? given : load(model);
        Worker worker = new Worker(program, model, options, budget, assumed, given != null);
        workers.add(worker);
        initNanos = budget.elapsedNanos();
        return worker;
    }

    private Program load(FlatModel flat) {
        Program program = services.best(Concretizer.class).create(services, options.learning(), options.seed());
        program.engine().setPulse(budget);
        program.engine().enforce(new Runnable() {
            @Override
            public void run() {
                program.load(flat, 0);
            }
        });
        return program;
    }

    private @Nullable Solved search(Worker worker) {
        if (last != null) {
            ObjectiveValue value = last.objectiveValue();
            if (value != null) {
                worker.search().improveOn(value);
            } else {
                worker.search().skipSolution();
            }
        }
        boolean mayDescend = last == null && given == null && (model.goal() != Goal.SATISFY || wantsOnlyOne());
        TreeSearch.Step step = mayDescend ? Descent.advanceUntilCalledFor(worker) : TreeSearch.Step.PAUSED;
        if (step == TreeSearch.Step.PAUSED && mayDescend) {
            Worker scout = new Worker(load(model), model, options, budget, assumed, false);
            if (scout.descend()) {
                worker.counters().nodes += scout.counters().nodes;
                return scout.solution(model.variables().size());
            }
        }
        if (step == TreeSearch.Step.PAUSED) {
            step = worker.search().advance(Long.MAX_VALUE);
        }
        return step == TreeSearch.Step.SOLUTION
                ? worker.solution(model.variables().size())
                : null;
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
        long elapsed = budget.elapsedNanos();
        Totals totals = Totals.of(workers, solutions, initNanos < 0 ? elapsed : initNanos, elapsed);
        return new Result(outcome(), Optional.ofNullable(last), bound(), totals, truncated(), false);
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
        return Optional.of((best == null ? tightest : tightest.best(best)).number());
    }

    private Optional<FlatVar> truncated() {
        if (exhausted) {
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
        if (given != null) {
            given.engine().setPulse(null);
            if (!workers.isEmpty()) {
                workers.get(0).close();
            }
        }
    }
}
