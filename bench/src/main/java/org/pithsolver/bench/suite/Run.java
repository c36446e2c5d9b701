package org.pithsolver.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One solver on one instance, as a row of a results file.
 *
 * @param verdict {@code solved}, {@code open}, {@code WRONG} or {@code ERROR}
 */
record Run(String instance, String solver, String verdict, double seconds) {
    static final String HEADER = "name\tsolver\tverdict\tseconds";

    /** Reads a results file. Columns after the fourth are ignored. */
    static List<Run> read(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Run(cells[0], cells[1], cells[2], Double.parseDouble(cells[3])))
                .toList();
    }

    /** Groups runs by solver, in order of first appearance. */
    static Map<String, List<Run>> bySolver(List<Run> runs) {
        Map<String, List<Run>> groups = new LinkedHashMap<>();
        runs.forEach(run ->
                groups.computeIfAbsent(run.solver, unused -> new ArrayList<>()).add(run));
        return groups;
    }

    /** Returns the geometric mean of the times, shifted by one second, where an unsolved run counts twice the limit. */
    static double meanSeconds(List<Run> runs, double limit) {
        return Math.expm1(runs.stream()
                .mapToDouble(run -> Math.log1p(run.isSolved() ? run.seconds : 2 * limit))
                .average()
                .orElse(0));
    }

    boolean isSolved() {
        return verdict.equals("solved");
    }

    String row() {
        return String.format(Locale.ROOT, "%s\t%s\t%s\t%.2f", instance, solver, verdict, seconds);
    }
}
