package org.pithsolver.demo;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.demo.programs.Example;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.SolverFactory;
import org.pithsolver.search.Statistics;

/** {@code pith demo NAME [ARG...]}: runs one of the programs, or with no name lists them. */
@Component(service = ToolProvider.class, property = "pith.command=demo")
public final class DemoCommand implements ToolProvider {
    private static final int BAD_INPUT = 2;

    private final SolverFactory solvers;

    /** Makes the command where there is no OSGi. */
    public DemoCommand() {
        this(SolverFactory.local());
    }

    /** Makes the command with the solvers that it is to use. */
    @Activate
    public DemoCommand(@Reference SolverFactory solvers) {
        this.solvers = solvers;
    }

    @Override
    public String name() {
        return "pith-demo";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... args) {
        List<String> all = List.of(args);
        int divide = all.indexOf("--");
        List<String> flags =
                divide < 0 ? all.stream().filter(a -> a.startsWith("--")).toList() : all.subList(0, divide);
        List<String> words = divide < 0
                ? all.stream().filter(a -> !a.startsWith("--")).toList()
                : all.subList(divide + 1, all.size());
        try {
            if (words.isEmpty()) {
                out.print(Catalogue.LISTING);
            } else {
                solve(Catalogue.find(words, flags.contains("--group"), !flags.contains("--no-views")), flags, out);
            }
            return 0;
        } catch (ModelException e) {
            err.println("pith: " + e.getMessage());
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private void solve(Example example, List<String> flags, PrintWriter out) {
        boolean learning = flags.lastIndexOf("--learning=on") > flags.lastIndexOf("--learning=off");
        boolean optimizes = example.model().goal() != Goal.SATISFY;
        Solution last = example.run(solvers, SolveOptions.defaults().withLearning(learning), solution -> {
            out.println(example.format().apply(solution));
            if (optimizes) {
                out.println("objective = " + solution.objective());
            }
            out.println("----------");
            out.flush();
        });
        if (last.outcome() != Outcome.SATISFIED) {
            out.println(last.exists() ? "==========" : "=====" + last.outcome() + "=====");
        }
        if (flags.contains("--statistics")) {
            Statistics statistics = last.statistics();
            stat(out, "choices", statistics.choices());
            stat(out, "failures", statistics.failures());
            stat(out, "propagations", statistics.propagations());
            stat(out, "solutions", statistics.solutions());
            if (optimizes && last.exists()) {
                stat(out, "objective", last.objective());
            }
            stat(out, "initTime", seconds(statistics.initTime()));
            stat(out, "solveTime", seconds(statistics.solveTime()));
            out.println("%%%mzn-stat-end");
        }
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f", time.toNanos() / 1e9);
    }

    private static void stat(PrintWriter out, String name, Object value) {
        out.println("%%%mzn-stat: " + name + "=" + value);
    }
}
