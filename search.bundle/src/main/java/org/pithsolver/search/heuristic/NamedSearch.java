package org.pithsolver.search.heuristic;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.kernel.Informer;
import org.pithsolver.search.Heuristic;
import org.pithsolver.search.blackboard.Request;
import org.pithsolver.search.branch.FixedStrategy;
import org.pithsolver.search.branch.Restarts;
import org.pithsolver.search.branch.SearchPlan;
import org.pithsolver.search.branch.Strategy;

/** One use of a {@link Heuristic}: its context, and its branching as a strategy. An enumeration is never restarted. */
public final class NamedSearch implements Heuristic.Context {
    private final Program program;
    private final SearchPlan plan;
    private final Supplier<Strategy> free;

    private record Learning(Strategy strategy) implements Heuristic.Branching {
        @Override
        public long next() {
            return strategy.next();
        }
    }

    private NamedSearch(Program program, SearchPlan plan, Supplier<Strategy> free) {
        this.program = program;
        this.plan = plan;
        this.free = free;
    }

    /** Starts the search that a request names, given what makes Pith's learning search. */
    public static Strategy start(Program program, SearchPlan plan, Request request, Supplier<Strategy> free) {
        String name = request.options.search().orElseThrow();
        NamedSearch context = new NamedSearch(program, plan, free);
        Heuristic.Branching branching = find(program.services(), name).start(name, context);
        if (branching instanceof Learning learning) {
            return learning.strategy;
        }
        return new FixedStrategy(plan, branching::next, Restarts.none()) {
            @Override
            public long startRun() {
                long failures = Math.max(1, branching.startRun());
                return request.enumerates() ? Long.MAX_VALUE : failures;
            }

            @Override
            public void finish() {
                branching.finish();
            }
        };
    }

    private static Heuristic find(Services services, String name) {
        Set<String> names = new TreeSet<>();
        for (Heuristic heuristic : services.all(Heuristic.class)) {
            if (heuristic.names().contains(name)) {
                return heuristic;
            }
            names.addAll(heuristic.names());
        }
        throw new ModelException("there is no search '" + name + "'; choose from " + String.join(", ", names));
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
        return plan.succeeded;
    }

    @Override
    public Informer<Long> failed() {
        return plan.failed;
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
