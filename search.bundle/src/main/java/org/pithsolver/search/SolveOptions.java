package org.pithsolver.search;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pithsolver.model.Expr;
import org.pithsolver.model.IntExpr;

/** The settings of a solve. It is immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    /** The name of Pith's own engine, which is the default. */
    public static final String OWN_ENGINE = "cp";

    private String engine = OWN_ENGINE;
    private Map<String, String> engineOptions = Map.of();
    private boolean learning = true;
    private boolean freeSearch;
    private boolean allSolutions;
    private boolean presolve = true;
    private boolean checkReasons;
    private long seed;
    private int threads = 1;
    private long solutionLimit = Long.MAX_VALUE;
    private long failureLimit = Long.MAX_VALUE;
    private @Nullable Duration timeLimit;
    private @Nullable String search;
    private @Nullable BooleanSupplier cancelled;
    private @Nullable Consumer<? super Solution> listener;
    private Map<Expr, Object> hints = Map.of();

    private SolveOptions() {}

    /** Returns the defaults: learning and presolve on, the model's own search, one thread, seed 0 and no limit. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    private SolveOptions copy() {
        SolveOptions copy = new SolveOptions();
        copy.engine = engine;
        copy.engineOptions = engineOptions;
        copy.learning = learning;
        copy.freeSearch = freeSearch;
        copy.allSolutions = allSolutions;
        copy.presolve = presolve;
        copy.checkReasons = checkReasons;
        copy.seed = seed;
        copy.threads = threads;
        copy.solutionLimit = solutionLimit;
        copy.failureLimit = failureLimit;
        copy.timeLimit = timeLimit;
        copy.search = search;
        copy.cancelled = cancelled;
        copy.listener = listener;
        copy.hints = hints;
        return copy;
    }

    /** Turns learning from conflicts on or off. */
    public SolveOptions withLearning(boolean on) {
        SolveOptions copy = copy();
        copy.learning = on;
        return copy;
    }

    /** Lets Pith choose the search, or holds it to the model's. A model that gives none always gets a free search. */
    public SolveOptions withFreeSearch(boolean on) {
        SolveOptions copy = copy();
        copy.freeSearch = on;
        return copy;
    }

    /** Asks for every solution of a model with no objective, rather than the first. */
    public SolveOptions withAllSolutions(boolean on) {
        SolveOptions copy = copy();
        copy.allSolutions = on;
        return copy;
    }

    /** Turns the installed operators on models on or off. */
    public SolveOptions withPresolve(boolean on) {
        SolveOptions copy = copy();
        copy.presolve = on;
        return copy;
    }

    /** Has the reasons that propagators give verified as the solve goes, which is slow. */
    public SolveOptions withCheckReasons(boolean on) {
        SolveOptions copy = copy();
        copy.checkReasons = on;
        return copy;
    }

    /** Sets the seed. On one thread, the same model, options and seed give the same run. */
    public SolveOptions withSeed(long value) {
        SolveOptions copy = copy();
        copy.seed = value;
        return copy;
    }

    /** Sets the number of search threads. */
    public SolveOptions withThreads(int count) {
        SolveOptions copy = copy();
        copy.threads = (int) positive("the number of threads", count);
        return copy;
    }

    /** Stops after so many solutions. With no objective, this also asks for more than the first. */
    public SolveOptions withSolutionLimit(long count) {
        SolveOptions copy = copy();
        copy.solutionLimit = positive("the solution limit", count);
        return copy;
    }

    /** Stops after so many failures. */
    public SolveOptions withFailureLimit(long count) {
        SolveOptions copy = copy();
        copy.failureLimit = positive("the failure limit", count);
        return copy;
    }

    /** Stops after some time, counted from the start of the solve. None, or less, stops it at once. */
    public SolveOptions withTimeLimit(Duration limit) {
        SolveOptions copy = copy();
        copy.timeLimit = limit;
        return copy;
    }

    /** Chooses an installed search by name, in place of the model's. */
    public SolveOptions withSearch(String name) {
        SolveOptions copy = copy();
        copy.search = name;
        return copy;
    }

    /**
     * Chooses an installed engine by name, or combines several. {@code "cp+mip"} runs two side by side. {@code
     * "cp,mip"} runs the first until it has a solution and then the second, and {@code "cp:500,mip"} gives the first
     * 500 milliseconds. Combined engines exchange solutions and bounds. A programmed search needs {@link #OWN_ENGINE}.
     */
    public SolveOptions withEngine(String choice) {
        SolveOptions copy = copy();
        copy.engine = choice;
        return copy;
    }

    /** Sets an option that one engine reads. Its name starts with the engine's and a dot. */
    public SolveOptions withEngineOption(String name, String value) {
        Map<String, String> more = new HashMap<>(engineOptions);
        more.put(name, value);
        SolveOptions copy = copy();
        copy.engineOptions = Map.copyOf(more);
        return copy;
    }

    /** Stops as soon as a test, which is polled often and from any search thread, is true. */
    public SolveOptions withCancellation(BooleanSupplier isCancelled) {
        SolveOptions copy = copy();
        copy.cancelled = isCancelled;
        return copy;
    }

    /** Has a listener told of each solution of a Java model, in the thread that asks for the solve. */
    public SolveOptions withListener(Consumer<? super Solution> onSolution) {
        SolveOptions copy = copy();
        copy.listener = Objects.requireNonNull(onSolution, "listener");
        return copy;
    }

    /** Suggests more values for a Java model, as {@link Solver#hint(IntExpr, long)} does. */
    public SolveOptions withHints(Map<? extends IntExpr, ? extends Number> values) {
        Map<Expr, Object> more = new LinkedHashMap<>(hints);
        values.forEach((x, value) -> more.put(x, value.longValue()));
        return hinting(more);
    }

    /** Suggests more values for a Java model, as {@link Solver#hint(Solution)} does. */
    public SolveOptions withHints(Solution solution) {
        Map<Expr, Object> more = new LinkedHashMap<>(hints);
        solution.variables().forEach(variable -> more.put(variable, solution.value(variable)));
        return hinting(more);
    }

    private SolveOptions hinting(Map<Expr, Object> all) {
        SolveOptions copy = copy();
        copy.hints = Collections.unmodifiableMap(all);
        return copy;
    }

    private static long positive(String what, long value) {
        if (value < 1) {
            throw new IllegalArgumentException(what + " must be at least 1, not " + value);
        }
        return value;
    }

    /** Tells whether the solve learns from conflicts. */
    public boolean learning() {
        return learning;
    }

    /** Tells whether Pith may choose the search. */
    public boolean freeSearch() {
        return freeSearch;
    }

    /** Tells whether a model with no objective is searched past its first solution. */
    public boolean allSolutions() {
        return allSolutions || (solutionLimit > 1 && solutionLimit < Long.MAX_VALUE);
    }

    /** Tells whether the installed operators on models run. */
    public boolean presolve() {
        return presolve;
    }

    /** Tells whether reasons are verified. */
    public boolean checkReasons() {
        return checkReasons;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the number of search threads. */
    public int threads() {
        return threads;
    }

    /** Returns the most solutions to find. */
    public long solutionLimit() {
        return solutionLimit;
    }

    /** Returns the most failures to meet. */
    public long failureLimit() {
        return failureLimit;
    }

    /** Returns the time limit, if there is one. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Returns the name of the chosen search, if there is one. */
    public Optional<String> search() {
        return Optional.ofNullable(search);
    }

    /** Returns the choice of engine. */
    public String engine() {
        return engine;
    }

    /** Returns the options that are set for engines, by name. */
    public Map<String, String> engineOptions() {
        return engineOptions;
    }

    /** Returns the listener, if there is one. */
    public Optional<Consumer<? super Solution>> listener() {
        return Optional.ofNullable(listener);
    }

    /** Returns the suggested values, in order. */
    public Map<Expr, Object> hints() {
        return hints;
    }

    /** Tells whether the solve has been cancelled. */
    public boolean isCancelled() {
        return cancelled != null && cancelled.getAsBoolean();
    }
}
