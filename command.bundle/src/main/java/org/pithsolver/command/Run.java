package org.pithsolver.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.option.Option;
import org.pithsolver.command.source.Retelling;
import org.pithsolver.command.watch.Watchers;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.flatzinc.Output;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;
import org.pithsolver.search.flat.FlatSolver;

/** One run of {@code pith solve}, from the loading of its model to its last line. */
final class Run implements FlatSolver.Listener {
    static final String OUT_OF_MEMORY =
            "pith: stopped early, as memory ran out; allow more with --memory, as in --memory 4g";

    /** The start script sets this property when standard error is a terminal, which Java cannot tell. */
    private static final String ON_TERMINAL = "pith.terminal";

    /** In a new process, compiling the search is a better use of the last core than another thread for this long. */
    private static final String COMPILER_MILLIS = "300";

    private final Options options;
    private final Services services;
    private final PrintWriter err;
    private final long startedAt;
    private final long timeLimit;
    private final Figures figures = new Figures();
    private PrintWriter answers;
    private SolutionFormat format;
    private boolean printsEach;
    private long solutions;
    private @Nullable FlatSolution unprinted;
    private @Nullable Watchers watchers;
    private @Nullable FlatZinc loaded;

    /** Where a model comes from. */
    interface Source {
        /** Returns the model. It gives up with an {@link IOException} if the thread is interrupted. */
        FlatZinc load(Services services) throws IOException;

        /** Returns what the model's locations call it. */
        String name();

        /** Tells whether MiniZinc made the FlatZinc for this run alone, so that its lines mean nothing to the user. */
        boolean isUnseen();

        /** Returns the way back to the user's model. It finds less if the thread is interrupted. */
        Retelling retelling(List<Output> outputs);
    }

    Run(Options options, Services services, PrintWriter err) {
        this.options = options;
        this.services = services;
        this.err = err;
        startedAt = options.number(Option.STARTED_AT, System.currentTimeMillis());
        timeLimit = options.number(Option.TIME_LIMIT, 0);
        answers = err;
        format = new SolutionFormat(List.of(), services);
    }

    /**
     * Solves a model. Whatever stops it, the best solution so far is printed whole.
     *
     * @param answersOut where solutions and the status go; unless it is {@code out}, it is closed before the statistics
     * @return the exit status
     */
    int solve(Source source, PrintWriter answersOut, PrintWriter out) throws IOException {
        try {
            answer(source, answersOut, out);
            return Command.OK;
        } catch (ModelException e) {
            throw retold(source, e);
        } catch (ProviderException e) {
            return Command.fault(
                    e,
                    retold(source, new ModelException(String.valueOf(e.getMessage())))
                            .problem(),
                    err);
        }
    }

    private ModelException retold(Source source, ModelException remark) {
        if (!source.isUnseen() || !Retelling.isNeeded(String.valueOf(remark.getMessage()), source.name())) {
            return remark;
        }
        try (Alarm unused = Alarm.after(millisLeft())) {
            return source.retelling(loaded == null ? List.of() : loaded.outputs())
                    .retell(remark);
        }
    }

    private void answer(Source source, PrintWriter answersOut, PrintWriter out) throws IOException {
        answers = answersOut;
        FlatResult result = null;
        try {
            boolean outOfMemory = false;
            try (Alarm unused = Alarm.after(millisLeft())) {
                result = search(source);
            } catch (OutOfMemoryError e) {
                outOfMemory = true;
            } finally {
                printPending();
                if (watchers != null) {
                    watchers.stop();
                }
            }
            conclude(source, result, outOfMemory || (result != null && result.ranOutOfMemory()));
        } finally {
            if (!answers.equals(out)) {
                answers.close();
            }
        }
        if (options.has(Option.STATISTICS)) {
            out.print(figures.text(solutions, elapsed()));
        }
        if (watchers != null) {
            watchers.report(result);
        }
    }

    /** As for MiniZinc, a limit of 0 is none. */
    private long millisLeft() {
        return timeLimit <= 0 ? Long.MAX_VALUE : timeLimit - elapsed();
    }

    private long elapsed() {
        return Math.max(0, System.currentTimeMillis() - startedAt);
    }

    /** Returns null if time ran out, or the thread was interrupted, before the model was read. */
    private @Nullable FlatResult search(Source source) throws IOException {
        FlatZinc file;
        try {
            file = source.load(services);
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                return null;
            }
            throw e;
        }
        loaded = file;
        FlatModel model = file.model();
        log("read " + model.variables().size() + " variables and "
                + model.constraints().size() + " constraints");
        if (options.has(Option.STATISTICS)) {
            figures.noteModel(model, elapsed());
        }
        if (!model.search().isEmpty()) {
            warnOfAnnotations(model);
        }
        format = new SolutionFormat(file.outputs(), services);
        printsEach = model.goal() == Goal.SATISFY
                || options.has(Option.ALL_SOLUTIONS)
                || options.has(Option.INTERMEDIATE)
                || options.has(Option.NUM_SOLUTIONS);
        Watchers watching = watchersOf(model);
        watchers = watching;
        return watching == null
                ? FlatSolver.solve(services, model, solveOptions(), this)
                : FlatSolver.solve(services, model, solveOptions(), this, watching.watch());
    }

    /** Returns null if nobody watches. */
    private @Nullable Watchers watchersOf(FlatModel model) throws IOException {
        boolean onTerminal = Boolean.getBoolean(ON_TERMINAL);
        boolean showsProgress =
                (onTerminal || options.has(Option.VERBOSE)) && options.engine().equals(SolveOptions.OWN_ENGINE);
        String report = Objects.requireNonNullElse(options.text(Option.REPORT), "");
        String profiler = Objects.requireNonNullElse(options.text(Option.CP_PROFILER), "");
        if (!showsProgress && report.isEmpty() && profiler.isEmpty()) {
            return null;
        }
        Watchers all = new Watchers(String.join(" ", options.operands()), model.goal() != Goal.SATISFY, startedAt, err);
        if (showsProgress) {
            all.showProgress(onTerminal);
        }
        if (!report.isEmpty()) {
            all.reportTo(Path.of(report));
        }
        if (!profiler.isEmpty()) {
            if (options.number(Option.PARALLEL, 1) > 1) {
                throw new ModelException("--cp-profiler follows one thread, so it cannot go with --parallel");
            }
            all.streamTo(profiler);
        }
        return all;
    }

    private void makeWay() {
        if (watchers != null) {
            watchers.makeWay();
        }
    }

    private SolveOptions solveOptions() {
        SolveOptions defaults = SolveOptions.defaults();
        if (options.has(Option.STARTED_AT) && options.number(Option.PARALLEL, 1) > 1) {
            defaults = defaults.withEngineOption("cp.head-start", COMPILER_MILLIS);
        }
        long wanted = options.number(Option.NUM_SOLUTIONS, 0);
        SolveOptions settings = options.withEngine(defaults)
                .withLearning(!"off".equals(options.text(Option.LEARNING)))
                .withFreeSearch(options.has(Option.FREE_SEARCH))
                .withAllSolutions(options.has(Option.ALL_SOLUTIONS) || options.has(Option.NUM_SOLUTIONS))
                .withSolutionLimit(wanted > 0 ? wanted : Long.MAX_VALUE)
                .withThreads((int) Math.max(1, Math.min(options.number(Option.PARALLEL, 1), Integer.MAX_VALUE)))
                .withSeed(options.number(Option.RANDOM_SEED, 0))
                .withCheckReasons(options.has(Option.CHECK_REASONS));
        String search = options.text(Option.SEARCH);
        if (search != null && !search.isEmpty()) {
            settings = settings.withSearch(search);
        }
        return timeLimit <= 0 ? settings : settings.withTimeLimit(Duration.ofMillis(millisLeft()));
    }

    /** Stops the solve once nobody reads its answers. */
    @Override
    public boolean onSolution(FlatSolution solution) {
        solutions++;
        unprinted = solution;
        if (watchers != null) {
            watchers.onSolution(solution);
        }
        if (solution.objective().isPresent()) {
            figures.noteObjective(solution.objective().get());
            log("solution " + solutions + " has objective "
                    + solution.objective().get());
        }
        if (printsEach) {
            printPending();
        }
        return !answers.checkError();
    }

    private void printPending() {
        if (unprinted != null) {
            makeWay();
            answers.print(format.format(unprinted));
            answers.flush();
            unprinted = null;
        }
    }

    private void conclude(Source source, @Nullable FlatResult result, boolean outOfMemory) {
        Outcome outcome = result == null ? Outcome.UNKNOWN : result.outcome();
        if (outcome.isComplete()) {
            answers.print(outcome.hasSolution() ? "==========\n" : "=====UNSATISFIABLE=====\n");
        } else if (solutions == 0) {
            answers.print("=====UNKNOWN=====\n");
        }
        answers.flush();
        if (outOfMemory) {
            err.println(OUT_OF_MEMORY);
        }
        StopReason early = outOfMemory ? StopReason.MEMORY : StopReason.CANCELLATION;
        StopReason reason = result == null ? early : result.stopReason().orElseThrow();
        // The alarm interrupts, and may ring a moment before the solver's own clock runs out.
        figures.noteReason(reason == StopReason.CANCELLATION && millisLeft() <= 0 ? StopReason.TIME : reason);
        if (result != null) {
            figures.noteResult(result);
            log("ended after " + result.statistics().failures() + " failures: " + outcome);
            if (options.has(Option.STATISTICS) && options.has(Option.VERBOSE)) {
                err.print(Figures.subsolvers(result.statistics()));
                err.flush();
            }
            if (result.truncated().isPresent() && loaded != null) {
                new RangeWarning(loaded, source.isUnseen())
                        .about(result.truncated().get())
                        .ifPresent(remark -> warn(retold(source, remark)));
            }
        }
    }

    private void warn(ModelException remark) {
        err.println((remark.location() == null ? "pith" : remark.location()) + ": warning: " + remark.problem());
    }

    private void warnOfAnnotations(FlatModel model) {
        SolveOptions settings = solveOptions();
        boolean isFree = settings.freeSearch()
                || settings.search().isPresent()
                || !settings.engine().equals(SolveOptions.OWN_ENGINE);
        boolean enumerates = settings.allSolutions() && model.goal() == Goal.SATISFY;
        for (String warning : IgnoredAnnotations.in(model.search(), services, isFree, enumerates)) {
            err.println("pith: warning: " + warning);
        }
        err.flush();
    }

    private void log(String message) {
        if (options.has(Option.VERBOSE)) {
            makeWay();
            err.println("% " + Figures.seconds(elapsed()) + " s: " + message);
            err.flush();
        }
    }
}
