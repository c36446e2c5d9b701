package org.pithsolver.search.core;

import org.pithsolver.search.free.Style;
import org.pithsolver.search.free.FreeStrategy;
import org.pithsolver.search.branch.FixedStrategy;
import org.pithsolver.search.branch.Strategy;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Objective;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.Restarts;
import org.pithsolver.search.branch.SearchPlan;

/** One program, and one search of it, for the length of one solve. It belongs to one thread. */
public final class Worker {
    private final Program program;
    private final FlatModel model;
    private final Budget budget;
    private final Counters counters = new Counters();
    private final Scope scope;
    private final TreeSearch search;
    private final long propagationsBefore;
    private @Nullable ObjectiveValue bound;
    private @Nullable Brancher brancher;

    /**
     * Prepares to search a program that holds a model and is at the root.
     *
     * @param assumed atoms that hold for this solve only
     * @param reusable whether the program will be solved again, and so must be left with all of its solutions
     */
    public Worker(
            Program program, FlatModel model, SolveOptions options, Budget budget, long[] assumed, boolean reusable) {
        this.program = program;
        this.model = model;
        this.budget = budget;
        this.propagationsBefore = reusable ? program.engine().propagations() : 0;
        this.scope = new Scope(program, model, assumed, reusable);
        Engine engine = program.engine();
        engine.setPulse(budget);
        Term objective = model.objective();
        if (objective != null && !engine.isFailed()) {
            Sort sort = objective instanceof FlatVar variable ? variable.sort() : ((Constant) objective).sort();
            engine.setObjective(
                    program.domain(sort).objective(program.variable(objective), model.goal() == Goal.MAXIMIZE));
        }
        this.search = engine.propagate() == Status.FAILED ? new NoSearch(counters) : choose(options);
    }

    private TreeSearch choose(SolveOptions options) {
        Engine engine = program.engine();
        SearchPlan plan = new SearchPlan(program, model);
        engine.propagate();
        boolean learning = engine.ledger().isLearning();
        boolean enumerates = model.goal() == Goal.SATISFY && options.allSolutions();
        boolean free = options.freeSearch() || !plan.isAnnotated();
        Strategy strategy;
        if (!free || (enumerates && !options.freeSearch())) {
            strategy = new FixedStrategy(engine, plan, plan.annotation(), plan.restarts());
        } else if (learning) {
            strategy = new FreeStrategy(program, model, plan, Style.BALANCED, !scope.isReusable());
        } else {
            Brancher weighted = plan.onDecisionVariables("dom_w_deg", "indomain_min");
            strategy = new FixedStrategy(engine, plan, weighted, enumerates ? Restarts.none() : Restarts.luby(200));
        }
        brancher = strategy;
        if (learning && (!enumerates || strategy instanceof FreeStrategy)) {
            return new LearningSearch(this, scope, strategy);
        }
        return new DepthFirstSearch(this, scope, strategy, enumerates ? new Outputs(program, model) : null);
    }

    /** Returns the program. */
    public Program program() {
        return program;
    }

    /** Returns the search. */
    public TreeSearch search() {
        return search;
    }

    /** Returns what the search has done. */
    public Counters counters() {
        return counters;
    }

    long propagations() {
        return program.engine().propagations() - propagationsBefore;
    }

    /** Returns a measure of the work done that does not depend on the clock. */
    public long work() {
        return program.engine().work() + program.clauses().work();
    }

    /** Spends this worker, which has not searched yet, on a {@link Descent}. Tells whether that found a solution. */
    boolean descend() {
        return brancher != null && Descent.succeeds(program.engine(), brancher, counters);
    }

    /** Takes a branch. */
    Status decide(long atom) {
        Engine engine = program.engine();
        budget.checkSpent();
        if (engine.level() == 0) {
            noteBound();
        }
        counters.noteNode(engine.level() + 1);
        engine.mailbox().drain();
        return engine.decide(atom);
    }

    /** At the root, notes the best that the objective can still be. */
    void noteBound() {
        Objective objective = program.engine().objective();
        if (objective != null && model.objective() != null) {
            bound = objective.value();
        }
    }

    @Nullable
    ObjectiveValue bound() {
        return bound;
    }

    void noteFailure() {
        counters.noteFailure();
        budget.noteFailure();
    }

    /** Reads the present solution, as far as the first so many variables of the model. */
    Solved solution(int variables) {
        Object[] values = new Object[variables];
        List<FlatVar> flat = model.variables();
        for (int i = 0; i < variables; i++) {
            values[i] = program.domain(flat.get(i).sort()).valueOf(program.variable(flat.get(i)));
        }
        Objective objective = program.engine().objective();
        return new Solved(values, objective == null || model.objective() == null ? null : objective.value());
    }

    /** Takes the program back to the root, free of this solve's assumptions and limits. */
    void close() {
        program.engine().setPulse(null);
        scope.close();
    }
}
