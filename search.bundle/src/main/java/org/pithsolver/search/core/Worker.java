package org.pithsolver.search.core;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Objective;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.audit.ReasonCheck;
import org.pithsolver.search.branch.Brancher;
import org.pithsolver.search.branch.CompletingStrategy;
import org.pithsolver.search.branch.FixedStrategy;
import org.pithsolver.search.branch.Restarts;
import org.pithsolver.search.branch.SearchPlan;
import org.pithsolver.search.branch.Strategy;
import org.pithsolver.search.free.FreeStrategy;
import org.pithsolver.search.heuristic.NamedSearch;
import org.pithsolver.search.watch.Tap;
import org.pithsolver.search.watch.Watching;

/** One program, and one search of it, for the length of one solve. It belongs to one thread. */
final class Worker {
    private final Problem problem;
    private final Program program;
    private final Engine engine;
    private final FlatModel model;
    private final Counters counters = new Counters();
    private final @Nullable ClauseSharing sharing;
    private final Scope scope;
    private final TreeSearch search;
    private final @Nullable InexactSearch inexact;
    private final long propagationsBefore;
    private final Set<String> bundles;
    private final @Nullable Tap tap;

    private @Nullable Strategy strategy;
    private @Nullable NamedSearch named;
    private @Nullable Solved own;
    private @Nullable Solved known;
    private volatile @Nullable ObjectiveValue bound;
    private long propagationsAfter = -1;

    /** Prepares to search a program that holds the problem's model and is at the root. */
    Worker(Problem problem, Program program, Role role) {
        this.problem = problem;
        this.program = program;
        this.engine = program.engine();
        this.model = problem.model();
        this.bundles = program.bundlesUsed();
        this.propagationsBefore = role.reusable() ? engine.propagations() : 0;
        Exchange exchange = role.exchange();
        this.sharing = exchange == null ? null : new ClauseSharing(exchange, role.index(), program);
        this.scope = new Scope(program, model, role.assumed(), role.reusable());
        for (int i = 0; i < 7919 * role.index(); i++) {
            program.random().nextLong(); // programs share a seed, so that they load alike, and part here
        }

        engine.setPulse(problem.budget());
        Term objective = model.objective();
        if (objective != null && !engine.isFailed()) {
            Sort sort = objective instanceof FlatVar variable ? variable.sort() : ((Constant) objective).sort();
            engine.setObjective(
                    program.domain(sort).objective(program.variable(objective), model.goal() == Goal.MAXIMIZE));
        }
        problem.workers().add(this);
        Watching watching = problem.budget().watching;
        this.tap = watching == null ? null : watching.tap(program, model);
        if (problem.options().checkReasons()) {
            ReasonCheck.attach(program);
        }
        TreeSearch chosen = engine.propagate() == Status.FAILED ? new NoSearch(counters) : choose(role);
        this.inexact = engine.isFailed() || program.isExact() ? null : new InexactSearch(program, model, chosen);
        this.search = inexact != null ? inexact : chosen;
    }

    private TreeSearch choose(Role role) {
        SolveOptions options = problem.options();
        SearchPlan plan = new SearchPlan(program, model);
        engine.propagate();
        boolean learning = engine.ledger().isLearning();
        boolean enumerates = problem.enumerates();
        boolean free = options.freeSearch() || role.index() > 0 || (!plan.isAnnotated() && !enumerates);
        if (role.isPlain()) {
            Brancher own =
                    plan.isAnnotated() ? plan.annotation() : plan.onDecisionVariables("first_fail", "indomain_min");
            strategy = new FixedStrategy(engine, plan, own, Restarts.none());
        } else if (role.index() == 0 && options.search().isPresent()) {
            named = new NamedSearch(
                    program, plan, () -> new FreeStrategy(program, model, plan, role.style(), ownsRoot()));
            strategy = named.start(options.search().get(), enumerates);
        } else if (!free && !enumerates && program.isExact()) {
            strategy = new CompletingStrategy(program, plan);
        } else if (!free) {
            strategy = new FixedStrategy(engine, plan, plan.annotation(), plan.restarts());
        } else if (learning) {
            strategy = new FreeStrategy(program, model, plan, role.style(), ownsRoot());
        } else {
            Brancher weighted =
                    plan.onDecisionVariables("dom_w_deg", role.index() < 2 ? "indomain_min" : "indomain_random");
            strategy = new FixedStrategy(engine, plan, weighted, enumerates ? Restarts.none() : Restarts.luby(200));
        }
        if (learning && (!enumerates || strategy instanceof FreeStrategy)) {
            return new LearningSearch(this, scope, strategy, sharing);
        }
        return new DepthFirstSearch(this, scope, strategy, enumerates ? new Outputs(program, model) : null);
    }

    Program program() {
        return program;
    }

    TreeSearch search() {
        return search;
    }

    Counters counters() {
        return counters;
    }

    int propagators() {
        return engine.constraintCount();
    }

    Set<String> bundles() {
        return bundles;
    }

    long propagations() {
        return (propagationsAfter < 0 ? engine.propagations() : propagationsAfter) - propagationsBefore;
    }

    /** Returns a measure of the work done that does not depend on the clock. */
    long work() {
        return engine.work() + ClauseStore.of(program).work();
    }

    /** Tells whether its program is its own, so that what holds for this solve may go to the root. */
    boolean ownsRoot() {
        return !scope.isReusable();
    }

    /** Tells whether a second, plain search of the same problem may share its time. */
    boolean admitsPlainSearch() {
        return strategy instanceof FreeStrategy && ownsRoot() && !problem.enumerates();
    }

    /** Spends this worker, which has not searched yet, on a {@link Descent}. Tells whether that found a solution. */
    boolean descend() {
        return strategy != null && inexact == null && Descent.succeeds(engine, strategy, counters);
    }

    /** Takes a branch. */
    Status decide(long atom) {
        problem.budget().checkSpent();
        Objective objective = engine.objective();
        if (engine.level() == 0 && objective != null && model.objective() != null) {
            bound = objective.value();
        }
        counters.noteNode(engine.level() + 1);
        engine.mailbox().drain();
        if (inexact != null) {
            inexact.beforeDecision();
        }
        if (tap != null) {
            tap.deciding(atom, counters.restarts);
        }
        Status status = engine.decide(atom);
        if (named != null) {
            named.publish(atom, status);
        }
        return status;
    }

    /** Returns the best that the objective could still be, when the search was last at the root. */
    @Nullable
    ObjectiveValue bound() {
        return bound;
    }

    /** Turns a bound on what is left to search into one that also covers what this worker passed over. */
    ObjectiveValue loosen(ObjectiveValue left) {
        return inexact == null ? left : inexact.loosen(left);
    }

    /** Tells whether the search passed over a part that may hold a solution, and one better than a given value. */
    boolean leftDoubt(@Nullable ObjectiveValue best) {
        return inexact != null && inexact.leftDoubt(best);
    }

    void noteFailure() {
        counters.noteFailure();
        if (tap != null) {
            tap.failed(counters.restarts);
        }
        problem.budget().noteFailure();
        if (engine.ledger().isLearning() && engine.level() > 0) {
            problem.budget().run(); // an analysis may be long, and counts no steps
        }
    }

    /** Reads the present solution. */
    Solved solution() {
        if (tap != null) {
            tap.solved(counters.restarts);
        }
        Object[] values = new Object[problem.reported()];
        List<FlatVar> flat = model.variables();
        for (int i = 0; i < values.length; i++) {
            values[i] = program.domain(flat.get(i).sort()).valueOf(program.variable(flat.get(i)));
        }
        Objective objective = engine.objective();
        own = new Solved(values, objective == null || model.objective() == null ? null : objective.value());
        return own;
    }

    /** Makes the search look only for what beats the best solution, whoever found it. */
    void catchUp(@Nullable Solved best) {
        if (best == null || best.equals(known)) {
            return;
        }
        known = best;
        if (!best.equals(own) && strategy instanceof FreeStrategy) {
            search.visit(() -> assign(best));
        }
        search.improveOn(Objects.requireNonNull(best.objectiveValue()));
    }

    private void assign(Solved solution) {
        for (FlatVar variable : model.variables().subList(0, problem.reported())) {
            program.domain(variable.sort()).atomsOf(program.variable(variable), solution.value(variable), this::assume);
        }
    }

    private void assume(long atom) {
        engine.ledger().raise(atom, Reasons.DECISION);
    }

    /** Leaves the solve, so that its program's memory is free, and hands its counts to another worker. */
    void retireFor(Worker heir) {
        problem.workers().remove(this);
        heir.counters.nodes += counters.nodes;
        heir.counters.failures += counters.failures;
        if (tap != null) {
            tap.close();
        }
    }

    /** Takes the program back to the root, free of this solve's assumptions and limits. */
    void close() {
        engine.setPulse(null);
        scope.close();
        if (tap != null) {
            tap.close();
        }
        if (named != null) {
            named.finish();
        }
        propagationsAfter = engine.propagations();
    }
}
