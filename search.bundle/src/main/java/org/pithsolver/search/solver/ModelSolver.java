package org.pithsolver.search.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Expr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Search;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Budget;
import org.pithsolver.search.blackboard.Request;
import org.pithsolver.search.instance.Instance;
import org.pithsolver.search.instance.ProgramState;
import org.pithsolver.search.program.ProgrammedSubsolver;
import org.pithsolver.search.solve.Solve;

/** The solver: it starts and ends runs, tells listeners, and keeps threads and calls from treading on each other. */
final class ModelSolver extends ProgramState implements Solver {
    private final SolveOptions options;
    private final List<Consumer<? super Solution>> listeners = new ArrayList<>();
    private final Map<Expr, Object> hints = new LinkedHashMap<>();
    private final Model model;

    /** Held during each call that works on the program, and so while a search's lambdas and the listeners run. */
    private final ReentrantLock busy = new ReentrantLock();

    private volatile boolean cancelled;
    private volatile boolean closed;
    private boolean released;
    private boolean hasSolved;
    private @Nullable Run run;
    private @Nullable ProgrammedSubsolver programmed;
    private @Nullable Solution result;
    private long unreportedNanos;

    ModelSolver(Services services, Model model, SolveOptions given, long startNanos) {
        super(new Instance(services, model, given));
        this.unreportedNanos = System.nanoTime() - startNanos;
        this.model = model;
        this.options = given.withCancellation(() -> cancelled || closed || given.isCancelled());
        given.listener().ifPresent(listeners::add);
        hints.putAll(given.hints());
    }

    private <T> T exclusively(Supplier<T> work) {
        if (busy.isHeldByCurrentThread()) {
            throw new IllegalStateException("a solver cannot be changed or started from within its own solve; "
                    + "a search adds a constraint with Search.post, and nests a solve with Search.probe");
        }
        if (!busy.tryLock()) {
            throw new IllegalStateException("the solver is at work in another thread; make one for each thread");
        }
        try {
            if (closed) {
                throw new IllegalStateException("the solver is closed");
            }
            return work.get();
        } finally {
            if (closed) {
                release();
            }
            busy.unlock();
        }
    }

    /** Does some work at the root, with no solve under way. */
    private void atRoot(Runnable work) {
        exclusively(() -> {
            endRun();
            instance.declareNewVariables();
            work.run();
            return this;
        });
    }

    /** Starts a solve, by a programmed search or else by what the options choose. */
    private Run begin(@Nullable Search search, List<BoolExpr> assumptions, SolveOptions settings) {
        Budget budget = new Budget(settings);
        if (hasSolved) {
            cancelled = false;
        }
        hasSolved = true;
        endRun();
        instance.tidy();
        instance.declareNewVariables();
        List<Term> terms = new ArrayList<>();
        for (BoolExpr assumption : assumptions) {
            terms.add(instance.define(more -> more.condition(assumption)));
        }
        Run.hint(model, instance.flat, hints, this::termOf);
        Blackboard board = new Blackboard(new Request(instance.services, instance.flat, settings, terms), budget);
        ProgrammedSubsolver own = search == null ? null : new ProgrammedSubsolver(board, instance, search);
        Run started = new Run(new Solve(board, instance.workspace, own), instance.flattening, assumptions);
        board.tallies.noteEarlier(unreportedNanos);
        unreportedNanos = 0;
        programmed = own;
        run = started;
        result = null;
        instance.incumbent = null;
        return started;
    }

    private Term termOf(Expr x) {
        return x.isVariable() ? instance.flattening.term(x) : instance.define(more -> more.term(x));
    }

    private void endRun() {
        Run ending = run;
        if (ending != null) {
            run = null;
            programmed = null;
            result = ending.close();
            instance.incumbent = result.exists() ? result : null;
            if (ending.solve().hasLostPrograms) {
                instance.reset();
            }
        }
    }

    /** Returns the next solution of the present run, and ends the run if there is none or anything throws. */
    private @Nullable Solution advance(Run present) {
        boolean goesOn = false;
        try {
            Solution solution = present.solve().next() == null ? null : present.result();
            if (solution != null) {
                instance.incumbent = solution;
                for (Consumer<? super Solution> listener : List.copyOf(listeners)) {
                    listener.accept(solution);
                }
                goesOn = true;
            }
            return solution;
        } finally {
            if (!goesOn) {
                endRun();
            }
        }
    }

    private Solution complete(@Nullable Search search, List<BoolExpr> assumptions) {
        return exclusively(() -> {
            Run present = begin(search, assumptions, options);
            Solution solution = advance(present);
            while (solution != null) {
                solution = advance(present);
            }
            return Objects.requireNonNull(result);
        });
    }

    private Stream<Solution> stream(@Nullable Search search) {
        Run present = exclusively(() -> begin(search, List.of(), options.withAllSolutions(true)));
        int traits = Spliterator.ORDERED | Spliterator.NONNULL;
        Spliterator<Solution> source = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, traits) {
            private boolean exhausted;

            @Override
            public boolean tryAdvance(Consumer<? super Solution> action) {
                Optional<Solution> next = exhausted ? Optional.empty() : exclusively(() -> pull(present));
                exhausted = next.isEmpty();
                next.ifPresent(action);
                return !exhausted;
            }

            @Override
            public @Nullable Spliterator<Solution> trySplit() {
                return null; // a batch would search ahead of the reader
            }
        };
        return StreamSupport.stream(source, false).onClose(() -> {
            if (!closed && present.equals(run)) {
                atRoot(() -> {});
            }
        });
    }

    private Optional<Solution> pull(Run present) {
        if (!present.equals(run)) {
            throw new IllegalStateException("this stream's solve was ended by a later call on its solver");
        }
        return Optional.ofNullable(advance(present));
    }

    @Override
    public Solution solve() {
        return complete(null, List.of());
    }

    @Override
    public Solution solve(Search search) {
        return complete(Objects.requireNonNull(search, "search"), List.of());
    }

    @Override
    public Solution solveAssuming(BoolExpr... assumptions) {
        return complete(null, List.of(assumptions));
    }

    @Override
    public Stream<Solution> solutions() {
        return stream(null);
    }

    @Override
    public Stream<Solution> solutions(Search search) {
        return stream(Objects.requireNonNull(search, "search"));
    }

    @Override
    public Optional<Solution> result() {
        return Optional.ofNullable(run != null ? run.result() : result);
    }

    @Override
    public void onSolution(Consumer<? super Solution> listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
    }

    @Override
    public void add(BoolExpr constraint) {
        atRoot(() -> instance.require(more -> more.add(constraint)));
    }

    @Override
    public void hint(IntExpr x, long value) {
        atRoot(() -> {
            termOf(x); // refuses what is not of the model
            hints.put(x, value);
        });
    }

    @Override
    public void hint(Solution solution) {
        atRoot(() -> solution.variables().forEach(variable -> hints.put(variable, solution.value(variable))));
    }

    @Override
    public boolean propagate() {
        atRoot(() -> instance.engine().propagate());
        return !instance.engine().isFailed();
    }

    @Override
    protected Variable concrete(Expr x) {
        boolean isInside = busy.isHeldByCurrentThread();
        Variable atNode = isInside && programmed != null ? programmed.concrete(x) : null;
        if (atNode != null) {
            return atNode;
        }
        if (run != null && !x.isVariable()) {
            throw new IllegalStateException("only a programmed search can ask about an expression during a solve");
        }
        Supplier<Optional<Variable>> question = () -> {
            if (run == null) {
                instance.declareNewVariables();
                instance.engine().propagate();
            } else if (programmed == null
                    && (options.threads() > 1 || !options.engine().equals(SolveOptions.OWN_ENGINE))) {
                return Optional.ofNullable(instance.atSpareRoot(x));
            }
            return Optional.ofNullable(instance.concrete(x));
        };
        return (isInside ? question.get() : exclusively(question))
                .orElseThrow(() -> new IllegalStateException("no value is left: propagation has failed"));
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public void close() {
        closed = true;
        if (!busy.isHeldByCurrentThread()) {
            busy.lock();
            try {
                release();
            } finally {
                busy.unlock();
            }
        }
    }

    private void release() {
        if (!released) {
            released = true;
            try {
                endRun();
            } finally {
                instance.services.close();
            }
        }
    }
}
