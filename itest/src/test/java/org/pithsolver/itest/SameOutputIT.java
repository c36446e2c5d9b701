package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The same input and seed give the same solutions and the same counts, in OSGi and outside it, on every JDK here. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the shell script")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SameOutputIT {
    private static final Path OWN_JDK = Path.of(System.getProperty("java.home"));
    private static final List<String> OPTIONS = List.of("--all-solutions", "--statistics", "--random-seed=7");

    /** The command with no framework. */
    private static final String PLAIN = """
        public class Plain {
            public static void main(String[] words) {
                System.exit(java.util.spi.ToolProvider.findFirst("pith-solve").get().run(System.out, System.err, words));
            }
        }
        """;

    private Installation installed;
    private String classPath;
    private List<String> expected;

    /** Integers, sets, globals and random choices. The free search takes restarts and learns from many conflicts. */
    private static String model() {
        int n = 10;
        Random random = new Random(1);
        StringBuilder text =
                new StringBuilder("array [1..%d] of var 1..%d: next :: output_array([1..%d]);\n".formatted(n, n, n));
        text.append("array [1..%d] of var 0..99: cost; var 0..999: total :: output_var;\n".formatted(n));
        text.append("var set of 1..%d: s :: output_var; constraint set_card(s, 3);\n".formatted(n));
        text.append("constraint set_in(next[1], s); constraint pith_circuit(next, 1);\n");
        text.append("constraint pith_cumulative([next[2], next[3], next[4]], [3, 3, 3], [1, 1, 2], 2);\n");
        StringJoiner costs = new StringJoiner(", ");
        for (int i = 1; i <= n; i++) {
            text.append("constraint array_int_element(next[%d], %s, cost[%d]);\n"
                    .formatted(i, Arrays.toString(random.ints(n, 40, 99).toArray()), i));
            costs.add("cost[" + i + "]");
        }
        text.append("constraint int_lin_eq([%s-1], [%s, total], 0);\n".formatted("1, ".repeat(n), costs));
        return text + "solve :: int_search(next, dom_w_deg, indomain_random, complete) minimize total;\n";
    }

    @BeforeAll
    void solveInOsgi(@TempDir Path parent) throws Exception {
        installed = new Installation(parent);
        Files.writeString(installed.folder.resolve("m.fzn"), model());
        Path source = Files.writeString(installed.folder.resolve("Plain.java"), PLAIN);
        assertEquals(
                0,
                ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, "--release", "17", source.toString()));
        classPath = Distribution.bundles().stream()
                .filter(jar -> jar.getFileName().toString().startsWith("pith-"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator, "." + File.pathSeparator, ""));
        expected = inOsgi(OWN_JDK);
        assertTrue(expected.contains("=========="), expected.toString());
        assertTrue(expected.stream().anyMatch(line -> line.matches(".*failures=\\d{3,}")), expected.toString());
    }

    @Test
    void theClassPathGivesTheSameOutputAsOsgi() throws Exception {
        assertEquals(expected, onClassPath(OWN_JDK));
    }

    @Test
    void everyOtherJdkGivesTheSameOutput() throws Exception {
        List<Path> others = otherJdks();
        assumeFalse(others.isEmpty(), "skipped: there is no other JDK from 17 on beside this one");
        for (Path jdk : others) {
            assertEquals(expected, inOsgi(jdk), jdk.toString());
            assertEquals(expected, onClassPath(jdk), jdk.toString());
        }
    }

    /** Returns one JDK of each other release that is installed in the same folder as this one. */
    private static List<Path> otherJdks() throws IOException {
        Map<Integer, Path> found = new TreeMap<>();
        try (Stream<Path> homes = Files.list(OWN_JDK.getParent())) {
            for (Path home : homes.sorted().toList()) {
                Path release = home.resolve("release");
                Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                        .matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
                if (version.find() && Integer.parseInt(version.group(1)) >= 17) {
                    found.put(Integer.parseInt(version.group(1)), home);
                }
            }
        }
        found.remove(Runtime.version().feature());
        return List.copyOf(found.values());
    }

    private List<String> inOsgi(Path jdk) throws Exception {
        return outputs("env", "JAVA_HOME=" + jdk, installed.script.toString(), "solve");
    }

    private List<String> onClassPath(Path jdk) throws Exception {
        return outputs(jdk.resolve("bin/java").toString(), "-XX:+UseSerialGC", "-cp", classPath, "Plain");
    }

    /** Times and memory differ, and so do the names of bundles where there is no framework. */
    private List<String> outputs(String... program) throws Exception {
        List<String> lines = new ArrayList<>();
        for (String mode : List.of("--free-search", "--learning=off")) {
            List<String> command = new ArrayList<>(List.of(program));
            command.addAll(OPTIONS);
            command.addAll(List.of(mode, "m.fzn"));
            Installation.Result result = installed.start(command).finish();
            assertEquals(0, result.status(), result.err());
            result.out()
                    .lines()
                    .filter(line -> !line.contains("Time=") && !line.contains("peakMem=") && !line.contains("bundles="))
                    .forEach(lines::add);
        }
        return lines;
    }
}
