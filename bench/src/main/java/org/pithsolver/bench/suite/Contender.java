package org.pithsolver.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A solver to time: a MiniZinc configuration and some flags. */
record Contender(String name, Path configuration, List<String> flags) {
    private static final Pattern EXECUTABLE = Pattern.compile("\"executable\"\\s*:\\s*\"([^\"]*)\"");
    private static final long GRACE_MILLIS = 3000;
    private static final long COMPILE_MILLIS = 300_000;

    /** Reads {@code NAME=CONFIG.msc FLAG...}. */
    static Contender parse(String text) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw new IllegalArgumentException("a solver reads 'NAME=CONFIG.msc FLAG...', not '" + text + "'");
        }
        List<String> words = List.of(text.substring(equals + 1).strip().split("\\s+", -1));
        return new Contender(
                text.substring(0, equals), Path.of(words.get(0)).toAbsolutePath(), words.subList(1, words.size()));
    }

    /** Compiles an instance with this solver's library, which is not timed, and then times the solver's process. */
    Run time(Instance instance, double limit, Path scratch) throws IOException, InterruptedException {
        Path flat = scratch.resolve("model.fzn");
        Path output = scratch.resolve("output");
        List<String> compile = new ArrayList<>(List.of("minizinc", "-c", "--solver", configuration.toString()));
        compile.addAll(List.of("--no-output-ozn", "--fzn", flat.toString()));
        compile.addAll(instance.files());
        if (execute(compile, output, COMPILE_MILLIS) != 0) {
            return new Run(instance.name(), name, "ERROR", 0);
        }
        long limitMillis = (long) (limit * 1000);
        List<String> solve = new ArrayList<>(List.of(executable()));
        solve.addAll(flags);
        solve.addAll(List.of("-s", "-t", Long.toString(limitMillis), flat.toString()));
        long start = System.nanoTime();
        int status = execute(solve, output, limitMillis + GRACE_MILLIS);
        double seconds = (System.nanoTime() - start) / 1e9;
        String verdict = instance.verdictOn(Files.readString(output));
        if (!verdict.equals("WRONG")) {
            verdict = seconds > limit ? "open" : status != 0 ? "ERROR" : verdict;
        }
        return new Run(instance.name(), name, verdict, seconds);
    }

    private String executable() throws IOException {
        Matcher named = EXECUTABLE.matcher(Files.readString(configuration));
        if (!named.find()) {
            throw new IllegalArgumentException(configuration + " names no executable");
        }
        Path beside = configuration.resolveSibling(named.group(1));
        return Files.isRegularFile(beside) ? beside.toString() : named.group(1);
    }

    private static int execute(List<String> command, Path output, long millis)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (!process.waitFor(millis, TimeUnit.MILLISECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return process.waitFor();
    }
}
