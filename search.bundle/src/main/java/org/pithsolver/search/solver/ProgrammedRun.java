package org.pithsolver.search.solver;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.kernel.Status;
import org.pithsolver.kernel.Stop;
import org.pithsolver.model.Assignment;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Search;
import org.pithsolver.search.SearchState;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Statistics;
import org.pithsolver.search.audit.Blame;
import org.pithsolver.search.audit.ReasonCheck;
import org.pithsolver.search.core.Budget;
import org.pithsolver.search.core.Totals;
import org.pithsolver.search.explore.Explorer;

/** A solve by the explorer. Each solution is checked before it is given out. */
final class ProgrammedRun implements Run {
    private final Instance instance;
    private final Search search;
    private final SolveOptions options;
    private final Budget budget;
    private final long initNanos;
    private final long propagationsBefore;
    private final Concretizer.Checker checker;
    private @Nullable EngineStore store;
    private @Nullable Explorer explorer;
    private @Nullable Assignment values;
    private @Nullable Number objective;
    private @Nullable Number rootBound;
    private long solutions;
    private boolean ended;
    private boolean proved;
    private boolean passedOver;

    ProgrammedRun(Instance instance, Search search, SolveOptions options) {
        if (!options.engine().equals(SolveOptions.OWN_ENGINE)) {
            throw new IllegalStateException("the engine '" + options.engine() + "' cannot run a programmed search");
        }
        this.instance = instance;
        this.search = Objects.requireNonNull(search, "search");
        this.options = options;
        this.budget = new Budget(options);
        this.initNanos = instance.takeInitNanos();
        this.propagationsBefore = instance.engine().propagations();
        this.checker = instance.services.best(Concretizer.class).checker(instance.services, instance.flat);
    }

    @Override
    public @Nullable Solution next() {
        boolean wantsOne = instance.flat.goal() == Goal.SATISFY && !options.allSolutions();
        if (ended || solutions >= (wantsOne ? 1 : options.solutionLimit())) {
            return null;
        }
        ended = true;
        try {
            budget.run();
            Explorer walk = explorer != null ? explorer : start();
            while (walk != null && walk.next()) {
                Solution solution = accept(Objects.requireNonNull(store));
                if (solution != null) {
                    ended = false;
                    return solution;
                }
            }
            proved = walk == null || (walk.isComplete() && !passedOver);
            return null;
        } catch (Stop stop) {
            return null;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Blame.ifPropagator(instance.services, e);
            throw e;
        }
    }

    private @Nullable Explorer start() {
        instance.engine().setPulse(budget);
        if (options.checkReasons()) {
            ReasonCheck.attach(instance.program());
        }
        if (instance.engine().propagate() == Status.FAILED) {
            return null;
        }
        store = new EngineStore(instance, budget);
        rootBound = store.objectiveValue().orElse(null);
        explorer = new Explorer(store, search);
        return explorer;
    }

    /** Returns null for a leaf of an inexact sort that is no solution, though it has not been refuted either. */
    private @Nullable Solution accept(EngineStore leaf) {
        List<Object> all = instance.flat.variables().stream().map(leaf::valueOf).toList();
        String violation = checker.violation(all);
        if (violation != null && !instance.program().isExact()) {
            passedOver = true;
            return null;
        }
        if (violation != null) {
            throw new IllegalStateException("the search found values that violate " + violation);
        }
        values = instance.flattening.assignment(variable -> all.get(variable.index()));
        objective = leaf.objectiveValue().orElse(null);
        solutions++;
        Solution solution = result();
        leaf.noteSolution(solution);
        return solution;
    }

    @Override
    public Solution result() {
        Outcome outcome;
        if (values == null) {
            outcome = proved ? Outcome.UNSATISFIABLE : Outcome.UNKNOWN;
        } else {
            outcome = !proved ? Outcome.SATISFIED : objective == null ? Outcome.ALL_FOUND : Outcome.OPTIMAL;
        }
        Explorer walk = explorer;
        Statistics statistics = new Totals(
                walk == null ? 0 : walk.nodes(),
                walk == null ? 0 : walk.choices(),
                walk == null ? (proved ? 1 : 0) : walk.failures(),
                instance.engine().propagations() - propagationsBefore,
                solutions,
                walk == null ? 0 : walk.restarts(),
                store == null ? 0 : store.nogoods(),
                0,
                instance.engine().constraintCount(),
                walk == null ? 0 : walk.peakDepth(),
                Duration.ofNanos(initNanos),
                Duration.ofNanos(budget.elapsedNanos()),
                List.copyOf(instance.program().bundlesUsed()));
        return new Snapshot(outcome, values, objective, proved ? objective : rootBound, List.of(), statistics);
    }

    @Override
    public @Nullable SearchState state() {
        return store;
    }
}
