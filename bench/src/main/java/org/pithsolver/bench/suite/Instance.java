package org.pithsolver.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A model, its data and its known answer.
 *
 * @param expected {@code objective=V}, {@code satisfiable} or {@code unsatisfiable}
 */
record Instance(String name, List<String> files, String expected) {
    private static final Pattern OBJECTIVE = Pattern.compile("%%%mzn-stat:? objective=(\\S+)");

    /** Reads a table with the columns name, model, data and expect, whose paths start beside it. */
    static List<Instance> read(Path suite) throws IOException {
        List<String> lines = Files.readAllLines(suite);
        List<String> columns =
                List.of(lines.isEmpty() ? new String[0] : lines.get(0).split("\t", -1));
        if (!columns.containsAll(List.of("name", "model", "data", "expect"))) {
            throw new IllegalArgumentException(suite + ":1: the columns must include name, model, data and expect");
        }
        List<Instance> instances = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            String[] cells = lines.get(line).split("\t", -1);
            if (cells.length < columns.size()) {
                throw new IllegalArgumentException(suite + ":" + (line + 1) + ": a column is missing");
            }
            List<String> files = new ArrayList<>();
            for (String column : List.of("model", "data")) {
                String file = cells[columns.indexOf(column)];
                if (!file.isEmpty()) {
                    files.add(suite.toAbsolutePath().resolveSibling(file).toString());
                }
            }
            instances.add(new Instance(cells[columns.indexOf("name")], files, cells[columns.indexOf("expect")]));
        }
        return instances;
    }

    /** Compares what a solver printed with the known answer. */
    String verdictOn(String output) {
        boolean found = output.contains("----------");
        if (output.contains("=====UNSATISFIABLE=====")) {
            return expected.equals("unsatisfiable") ? "solved" : "WRONG";
        }
        if (!expected.startsWith("objective=")) {
            return !found ? "open" : expected.equals("satisfiable") ? "solved" : "WRONG";
        }
        if (!found || !output.contains("==========")) {
            return "open";
        }
        String objective = "";
        for (Matcher stated = OBJECTIVE.matcher(output); stated.find(); ) {
            objective = stated.group(1);
        }
        return objective.isEmpty() || expected.equals("objective=" + objective) ? "solved" : "WRONG";
    }
}
