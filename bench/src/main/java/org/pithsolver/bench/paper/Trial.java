package org.pithsolver.bench.paper;

import java.lang.ref.Reference;
import java.time.Duration;
import java.util.List;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.demo.Catalogue;
import org.pithsolver.demo.programs.Example;
import org.pithsolver.demo.propagators.PlainConstraints;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;
import org.pithsolver.search.Statistics;

/**
 * Measures one program on one solver, in a JVM of its own. It warms up on a small instance, repeats the real one for a
 * while, and prints the fastest run.
 */
public final class Trial {
    static final String CPU_CLOCK = "pith.bench.cpu";

    private static final double WARM_UP_SECONDS = 1;
    private static final double REPEAT_SECONDS = 2.5;

    private final String variant;
    private final Duration limit;

    private Trial(String variant, Duration limit) {
        this.variant = variant;
        this.limit = limit;
    }

    /** Takes a variant such as pith or choco; a limit in seconds; a name; its argument; and that of the warm-up. */
    public static void main(String[] args) {
        Trial warm = new Trial(args[0], Duration.ofMillis((long) (WARM_UP_SECONDS * 1000)));
        for (double spent = 0; spent < WARM_UP_SECONDS; ) {
            spent += warm.run(words(args[2], args[4]), false).seconds();
        }
        Trial trial = new Trial(args[0], Duration.ofSeconds(Long.parseLong(args[1])));
        Measurement best = trial.run(words(args[2], args[3]), true);
        for (double spent = best.seconds(); spent < REPEAT_SECONDS; ) {
            Measurement next = trial.run(words(args[2], args[3]), false);
            spent += next.seconds();
            best = new Measurement(
                    Math.min(best.seconds(), next.seconds()),
                    best.megabytes(),
                    best.choices(),
                    best.failures(),
                    best.propagations(),
                    best.answer());
        }
        System.out.println(best.format());
    }

    /** On a busy machine the process's CPU time, which takes in its collector and compiler, is the steadier clock. */
    private static long now() {
        return Boolean.getBoolean(CPU_CLOCK)
                ? ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toNanos()
                : System.nanoTime();
    }

    private static List<String> words(String name, String argument) {
        return argument.isEmpty() ? List.of(name) : List.of(name, argument);
    }

    private Measurement run(List<String> words, boolean weighs) {
        return variant.startsWith("choco") ? choco(words, weighs) : pith(words, weighs);
    }

    private Measurement pith(List<String> words, boolean weighs) {
        long start = now();
        Example example = Catalogue.find(words, variant.equals("group"), !variant.equals("no-views"));
        SolveOptions options = SolveOptions.defaults()
                .withLearning(false)
                .withPresolve(!variant.equals("views"))
                .withAllSolutions(example.enumerates())
                .withTimeLimit(limit);
        try (Solver solver = SolverFactory.local().with(new PlainConstraints()).create(example.model(), options)) {
            Solution last = solver.solve(example.search());
            double seconds = Math.max(1, now() - start) / 1e9;
            Statistics figures = last.statistics();
            boolean optimizes = example.model().goal() != Goal.SATISFY;
            boolean done = optimizes || example.enumerates() ? last.outcome().isComplete() : last.exists();
            return new Measurement(
                    seconds,
                    weighs ? liveMegabytes(solver) : 0,
                    figures.choices(),
                    figures.failures(),
                    figures.propagations(),
                    done ? Long.toString(optimizes ? last.objective() : figures.solutions()) : Measurement.STOPPED);
        }
    }

    private Measurement choco(List<String> words, boolean weighs) {
        long start = now();
        ChocoPrograms program = new ChocoPrograms(words, variant.equals("choco-count"));
        boolean optimizes = program.solver.hasObjective();
        program.solver.limitTime(limit.toMillis());
        boolean found = program.solver.solve();
        while (found && (optimizes || program.enumerates)) {
            found = program.solver.solve();
        }
        double seconds = Math.max(1, now() - start) / 1e9;
        boolean stopped = !found && program.solver.isStopCriterionMet();
        Number answer = optimizes ? program.solver.getBestSolutionValue() : (Number) program.solver.getSolutionCount();
        return new Measurement(
                seconds,
                weighs ? liveMegabytes(program) : 0,
                program.solver.getNodeCount() - program.solver.getSolutionCount(),
                program.solver.getFailCount(),
                0,
                stopped ? Measurement.STOPPED : answer.toString());
    }

    private static double liveMegabytes(Object held) {
        System.gc();
        long bytes = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        Reference.reachabilityFence(held);
        return bytes / (double) (1 << 20);
    }
}
