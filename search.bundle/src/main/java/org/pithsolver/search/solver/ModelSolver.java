package org.pithsolver.search.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Status;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Expr;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Search;
import org.pithsolver.search.SearchState;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;

/** The solver: it starts and ends runs, tells listeners, and keeps threads and calls from treading on each other. */
final class ModelSolver extends ProgramState implements Solver {
    private final SolveOptions options;
    private final List<Consumer<? super Solution>> listeners = new ArrayList<>();
    private final Map<Term, Term> hints = new LinkedHashMap<>();
    private final Model model;

    /** Held during each call that works on the program, and so while a search's lambdas and the listeners run. */
    private final ReentrantLock busy = new ReentrantLock();

    private volatile boolean cancelled;
    private volatile boolean closed;
    private boolean released;
    private @Nullable Run run;
    private @Nullable Solution result;

    ModelSolver(ExtendedServices services, Model model, SolveOptions given) {
        super(new Instance(services, model, given));
        this.model = model;
        this.options = given.withCancellation(() -> cancelled || closed || given.isCancelled());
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
    private <T> T atRoot(Supplier<T> work) {
        return exclusively(() -> {
            endRun();
            instance.declareNewVariables();
            return work.get();
        });
    }

    private Run begin(Run started) {
        run = started;
        result = null;
        return started;
    }

    private void endRun() {
        Run ending = run;
        if (ending != null) {
            run = null;
            try {
                result = ending.result();
                ending.close();
            } finally {
                instance.reset();
                cancelled = false;
            }
        }
    }

    /** Returns the next solution of the present run, and ends the run if there is none or anything throws. */
    private @Nullable Solution advance(Run present) {
        boolean goesOn = false;
        try {
            Solution solution = present.next();
            if (solution != null) {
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

    private Solution complete(Supplier<Run> maker) {
        return atRoot(() -> {
            Run present = begin(maker.get());
            Solution solution = advance(present);
            while (solution != null) {
                solution = advance(present);
            }
            return Objects.requireNonNull(result);
        });
    }

    private Stream<Solution> stream(Supplier<Run> maker) {
        Run present = atRoot(() -> begin(maker.get()));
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
                atRoot(() -> present);
            }
        });
    }

    private Optional<Solution> pull(Run present) {
        if (!present.equals(run)) {
            throw new IllegalStateException("this stream's solve was ended by a later call on its solver");
        }
        return Optional.ofNullable(advance(present));
    }

    private Run blackBox(List<BoolExpr> assumptions, SolveOptions settings) {
        Term variables = new TermArray(List.copyOf(hints.keySet()));
        Term values = new TermArray(List.copyOf(hints.values()));
        instance.flat.setSearch(hints.isEmpty() ? List.of() : List.of(Annotation.of("warm_start", variables, values)));
        return settings.engine().equals(SolveOptions.OWN_ENGINE)
                ? new BlackBoxRun(instance, assumptions, settings)
                : new EngineRun(instance, assumptions, settings);
    }

    @Override
    public Solution solve() {
        return complete(() -> blackBox(List.of(), options));
    }

    @Override
    public Solution solve(Search search) {
        return complete(() -> new ProgrammedRun(instance, search, options));
    }

    @Override
    public Solution solveAssuming(BoolExpr... assumptions) {
        return complete(() -> blackBox(List.of(assumptions), options));
    }

    @Override
    public Stream<Solution> solutions() {
        return stream(() -> blackBox(List.of(), options.withAllSolutions(true)));
    }

    @Override
    public Stream<Solution> solutions(Search search) {
        return stream(() -> new ProgrammedRun(instance, search, options.withAllSolutions(true)));
    }

    @Override
    public Optional<Solution> result() {
        return Optional.ofNullable(run != null ? run.result() : result);
    }

    @Override
    public Optional<Solution> incumbent() {
        SearchState state = run == null ? null : run.state();
        return state != null ? state.incumbent() : result().filter(Solution::exists);
    }

    @Override
    public void onSolution(Consumer<? super Solution> listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
    }

    @Override
    public void add(BoolExpr constraint) {
        atRoot(() -> instance.extend(flattening -> {
            flattening.add(constraint);
            return constraint;
        }));
    }

    @Override
    public void hint(IntExpr x, long value) {
        atRoot(() -> {
            Term term = instance.extend(flattening -> flattening.term(x));
            hints.put(term, x instanceof BoolExpr ? Constant.of(value != 0) : Constant.of(value));
            return term;
        });
    }

    @Override
    public void hint(Solution solution) {
        atRoot(() -> {
            Set<Expr> own = new HashSet<>(model.variables());
            for (Expr variable : solution.variables()) {
                if (own.contains(variable)) {
                    hints.put(
                            instance.flattening.term(variable), Constant.of(variable.sort(), solution.value(variable)));
                }
            }
            return solution;
        });
    }

    @Override
    public boolean propagate() {
        return atRoot(() -> instance.engine().propagate() != Status.FAILED);
    }

    @Override
    Variable concrete(Expr x) {
        boolean isInside = busy.isHeldByCurrentThread();
        if (isInside && run != null && run.state() instanceof EngineStore store) {
            return store.concrete(x);
        }
        if (run != null && !x.isVariable()) {
            throw new IllegalStateException("only a programmed search can ask about an expression during a solve");
        }
        Supplier<Optional<Variable>> question = () -> {
            if (run == null) {
                instance.declareNewVariables();
                instance.engine().propagate();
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
