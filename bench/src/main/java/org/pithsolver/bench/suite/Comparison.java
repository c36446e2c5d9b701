package org.pithsolver.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs solvers on a suite, one process at a time, and writes a table of runs, a summary and a cactus plot. */
public final class Comparison {
    private static final String USAGE = """
        usage: bench/run compare SUITE.tsv SECONDS OUT 'NAME=CONFIG.msc FLAG...'...   writes OUT.tsv and OUT.svg
               bench/run compare OUT.tsv SECONDS                                      summarises and plots again\
        """;

    private Comparison() {}

    /** Runs the command. */
    public static void main(String[] arguments) throws InterruptedException {
        try {
            if (arguments.length != 2 && arguments.length < 4) {
                throw new IllegalArgumentException(USAGE);
            }
            double limit = Double.parseDouble(arguments[1]);
            Path results = arguments.length == 2 ? Path.of(arguments[0]) : measure(arguments, limit);
            report(results, limit);
        } catch (IOException | IllegalArgumentException e) {
            System.err.println(e instanceof IOException ? e.toString() : e.getMessage());
            System.exit(2);
        }
    }

    private static Path measure(String[] arguments, double limit) throws IOException, InterruptedException {
        List<Contender> contenders =
                Arrays.stream(arguments).skip(3).map(Contender::parse).toList();
        Path results = Path.of(arguments[2] + ".tsv");
        List<String> rows = new ArrayList<>(List.of(Run.HEADER));
        Path scratch = Files.createTempDirectory("pith-compare");
        try {
            for (Instance instance : Instance.read(Path.of(arguments[0]))) {
                for (Contender contender : contenders) {
                    rows.add(contender.time(instance, limit, scratch).row());
                    System.out.println(rows.get(rows.size() - 1));
                    Files.write(results, rows);
                }
            }
        } finally {
            Files.deleteIfExists(scratch.resolve("model.fzn"));
            Files.deleteIfExists(scratch.resolve("output"));
            Files.delete(scratch);
        }
        return results;
    }

    private static void report(Path results, double limit) throws IOException {
        Map<String, List<Run>> bySolver = Run.bySolver(Run.read(results));
        bySolver.forEach((solver, runs) -> System.out.printf(
                Locale.ROOT,
                "%s: %d of %d solved, %d wrong or failed, mean %.2f s%n",
                solver,
                runs.stream().filter(Run::isSolved).count(),
                runs.size(),
                runs.stream()
                        .filter(run -> !run.isSolved() && !run.verdict().equals("open"))
                        .count(),
                Run.meanSeconds(runs, limit)));
        Files.writeString(
                Path.of(results.toString().replaceFirst("(\\.tsv)?$", ".svg")), CactusPlot.of(bySolver, limit));
    }
}
