package org.pithsolver.search.heuristic;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.Informer;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.kernel.Status;
import org.pithsolver.search.Heuristic;
import org.pithsolver.search.branch.FixedStrategy;
import org.pithsolver.search.branch.Restarts;
import org.pithsolver.search.branch.SearchPlan;
import org.pithsolver.search.branch.Strategy;

/** One use of a {@link Heuristic} by a worker: its context, and its branching as a strategy. */
public final class NamedSearch implements Heuristic.Context {
    private final Program program;
    private final SearchPlan plan;
    private final Supplier<Strategy> free;
    private final Informer<Long> succeeded = new Informer<>();
    private final Informer<Long> failed = new Informer<>();
    private Heuristic.@Nullable Branching branching;

    private record Learning(Strategy strategy) implements Heuristic.Branching {
        @Override
        public long next() {
            return strategy.next();
        }
    }

    /** Makes a context, from what makes Pith's learning search. */
    public NamedSearch(Program program, SearchPlan plan, Supplier<Strategy> free) {
        this.program = program;
        this.plan = plan;
        this.free = free;
    }

    /**
     * Returns the service of a search.
     *
     * @throws ModelException if there is none
     */
    public static Heuristic find(Services services, String name) {
        Set<String> names = new TreeSet<>();
        for (Heuristic heuristic : services.all(Heuristic.class)) {
            if (heuristic.names().contains(name)) {
                return heuristic;
            }
            names.addAll(heuristic.names());
        }
        throw new ModelException("there is no search '" + name + "'; choose from " + String.join(", ", names));
    }

    /** Starts a search. An enumeration is never restarted. */
    public Strategy start(String name, boolean enumerates) {
        Heuristic.Branching started = find(program.services(), name).start(name, this);
        branching = started;
        if (started instanceof Learning learning) {
            return learning.strategy;
        }
        Strategy rest = new FixedStrategy(program.engine(), plan, started::next, Restarts.none());
        return new Strategy() {
            @Override
            public long next() {
                return rest.next();
            }

            @Override
            public long startRun() {
                long failures = Math.max(1, started.startRun());
                return enumerates ? Long.MAX_VALUE : failures;
            }

            @Override
            public void noteConflict() {
                rest.noteConflict();
            }

            @Override
            public void noteBest(ObjectiveValue value) {
                rest.noteBest(value);
            }
        };
    }

    /** Publishes what came of a decision. */
    public void publish(long atom, Status status) {
        Informer<Long> informer = status == Status.FAILED ? failed : succeeded;
        if (informer.hasSubscribers()) {
            informer.notifyWith(atom);
        }
    }

    /** Ends the search, once the program is back at the root. */
    public void finish() {
        if (branching != null) {
            branching.finish();
        }
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public List<FlatVar> variables() {
        return List.copyOf(plan.decisionVariables());
    }

    @Override
    public Informer<Long> succeeded() {
        return succeeded;
    }

    @Override
    public Informer<Long> failed() {
        return failed;
    }

    @Override
    public Heuristic.Branching standard(String variableChoice, String valueChoice) {
        return plan.onDecisionVariables(variableChoice, valueChoice)::next;
    }

    @Override
    public Heuristic.Branching learning() {
        if (!program.engine().ledger().isLearning()) {
            throw new ModelException("the learning search needs learning on");
        }
        return new Learning(free.get());
    }
}
