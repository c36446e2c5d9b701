package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.itest.Installation.needMiniZinc;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.itest.Installation.Result;
import org.pithsolver.itest.Installation.Run;

/** Plugins, missing domains, the shell and the module path, as a user of the distribution meets them. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the shell script")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlatformCommandsIT {
    private static final Path SPREAD = Distribution.built("examples/plugin", "spread");

    private Installation installed;

    @BeforeAll
    void unpack(@TempDir Path parent) throws Exception {
        installed = new Installation(parent);
    }

    private String write(String name, String text) throws IOException {
        Files.writeString(installed.folder.resolve(name), text);
        return name;
    }

    private static void assertAnswer(String answer, Result result) {
        assertEquals(new Result(0, answer + "\n----------\n==========\n", ""), result);
    }

    @Test
    void theExamplePluginIsListedAndServesMiniZinc() throws Exception {
        String plugins = SPREAD.getParent().toString();
        assertTrue(installed.pith("constraints", "--plugins", plugins).out().contains("spread_at_most"));
        needMiniZinc();
        String model = SPREAD.getParent().resolveSibling("shifts.mzn").toString();
        assertAnswer("[8, 11, 12], gap 4", installed.pith("solve", "--plugins", plugins, "--check-reasons", model));
    }

    @Test
    void thePluginPageHoldsTheExamplesFiles() throws IOException {
        String page = Files.readString(Path.of("../docs/propagators.md"));
        for (String file : List.of(
                "pom.xml",
                "src/main/java/com/example/spread/Spread.java",
                "src/test/java/com/example/spread/SpreadTest.java",
                "shifts.mzn")) {
            assertTrue(page.contains(Files.readString(Path.of("../examples/plugin", file))), file);
        }
    }

    @Test
    void aWrongReasonOrAFaultyServiceIsNamedInOneLine() throws Exception {
        Path plugins = Files.createDirectory(installed.folder.resolve("suspects"));
        Files.write(plugins.resolve("general.jar"), Fixtures.plugin("TooGeneral"));
        Files.write(plugins.resolve("nameless.jar"), Fixtures.plugin("Nameless"));
        String model = write("pair.fzn", """
            var 1..5: x :: output_var;
            var 1..5: y :: output_var;
            constraint differ(x, y);
            solve satisfy;
            """);
        Result result = installed.pith("solve", "-a", "--check-reasons", "--plugins", "suspects", model);
        assertEquals(1, result.status());
        List<String> lines = result.err().lines().toList();
        assertEquals(2, lines.size(), result.err());
        assertEquals(
                "pith: warning: bundle example.Nameless: Nameless is left out: java.lang.IllegalStateException: no"
                        + " signature",
                lines.get(0));
        assertTrue(
                lines.get(1).startsWith("pith: example.TooGeneral failed while explaining differ at pair.fzn:3"),
                result.err());
    }

    @Test
    void aComponentThatThrowsOnActivationGetsOneWarningWithItsCause() throws Exception {
        Path plugins = Files.createDirectory(installed.folder.resolve("unready"));
        Files.write(plugins.resolve("unconfigured.jar"), Fixtures.plugin("Unconfigured"));
        String model = write("model.fzn", Models.KNAPSACK);
        String warning = "pith: warning: bundle example.Unconfigured: Unconfigured is left out:"
                + " java.lang.IllegalStateException: no licence file\n";
        assertEquals(
                new Result(0, Models.KNAPSACK_ANSWER, warning), installed.pith("solve", "--plugins", "unready", model));

        Run shell = installed.startPith("shell", "--plugins", "unready");
        try (Writer keys = shell.process().outputWriter(StandardCharsets.UTF_8)) {
            typeUntil(shell, keys, "lb -s", "example.Unconfigured");
            typeUntil(shell, keys, "pith:solve " + model, Models.KNAPSACK_ANSWER);
        } finally {
            assertEquals(warning, shell.finish().err());
        }
    }

    @Test
    void aComponentWhoseClassIsMissingGetsOneWarning() throws Exception {
        Path plugins = Files.createDirectory(installed.folder.resolve("hollow"));
        Files.write(plugins.resolve("absent.jar"), Fixtures.plugin("Absent"));
        Result result = installed.pith("solve", "--plugins", "hollow", write("model.fzn", Models.KNAPSACK));
        assertEquals(Models.KNAPSACK_ANSWER, result.out());
        assertEquals(1, result.err().lines().count(), result.err());
        assertTrue(
                result.err().contains("example.Absent: Absent is left out: java.lang.ClassNotFoundException"),
                result.err());
    }

    @Test
    void withoutSetsFlatZincIsRefusedAndMiniZincDecomposes() throws Exception {
        Result refused =
                installed.pith("solve", "--without", "set", write("set.fzn", "var set of 1..3: s;\nsolve satisfy;\n"));
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("org.pithsolver.set"), refused.err());
        needMiniZinc();
        String model = write("set.mzn", """
            var set of 1..4: s;
            constraint card(s) = 2 /\\ not (4 in s);
            solve maximize sum(i in 1..4)(i * (i in s));
            output [show(s)];
            """);
        assertAnswer("2..3", installed.pith("solve", "--without", "set", model));
    }

    @Test
    void booleansAloneSolveASatProblem() throws Exception {
        String model = write("sat.fzn", """
            var bool: a :: output_var;
            var bool: b :: output_var;
            constraint bool_clause([a, b], []);
            constraint bool_clause([a], [b]);
            constraint bool_clause([], [a, b]);
            solve satisfy;
            """);
        assertAnswer("a = true;\nb = false;", solveWithout(model, "fd", "sparse", "set", "real", "globals"));
    }

    @Test
    void integersAloneSolveQueens() throws Exception {
        StringBuilder model = new StringBuilder("var 1..2: q0 :: output_var;\n");
        StringBuilder constraints = new StringBuilder();
        for (int i = 1; i < 4; i++) {
            model.append("var 1..4: q%d :: output_var;\n".formatted(i));
            for (int j = 0; j < i; j++) {
                for (int gap : new int[] {0, i - j, j - i}) {
                    constraints.append("constraint int_lin_ne([1, -1], [q%d, q%d], %d);\n".formatted(i, j, gap));
                }
            }
        }
        String file = write("queens.fzn", model + constraints.toString() + "solve satisfy;\n");
        assertAnswer(
                "q0 = 2;\nq1 = 4;\nq2 = 1;\nq3 = 3;", solveWithout(file, "bool", "sparse", "set", "real", "globals"));
    }

    private Result solveWithout(String model, String... bundles) throws Exception {
        return installed.pith(Stream.concat(
                        Stream.of("solve", "-a", model), Stream.of(bundles).map(name -> "--without=" + name))
                .toArray(String[]::new));
    }

    @Test
    void theShellSolvesAndWatchesThePluginsFolder() throws Exception {
        Path plugins = Files.createDirectory(installed.folder.resolve("watched"));
        Run shell = installed.startPith("shell", "--plugins", "watched");
        try (Writer keys = shell.process().outputWriter(StandardCharsets.UTF_8)) {
            typeUntil(
                    shell, keys, "pith:solve -t 60000 " + write("model.fzn", Models.KNAPSACK), Models.KNAPSACK_ANSWER);
            typeUntil(shell, keys, "pith:solve --engine cp -s model.fzn", "%%%mzn-stat-end");
            typeUntil(shell, keys, "pith:solve --memory 1g model.fzn", "--memory applies to the whole shell");
            typeUntil(shell, keys, "pith:domains", "org.pithsolver.sparse");
            assertFalse(Files.readString(shell.out()).contains("preferred"));
            Files.copy(SPREAD, plugins.resolve("spread.jar"));
            Files.writeString(plugins.resolve("org.pithsolver.cfg"), "domain = sparse\n");
            typeUntil(shell, keys, "pith:constraints", "spread_at_most");
            typeUntil(shell, keys, "pith:domains", "preferred");
        } finally {
            Result ended = shell.finish();
            assertEquals(0, ended.status(), ended.err());
        }
    }

    private static void typeUntil(Run shell, Writer keys, String command, String expected) throws Exception {
        for (int attempt = 0; !Files.readString(shell.out()).contains(expected); attempt++) {
            assertTrue(attempt < 120, Files.readString(shell.out()) + Files.readString(shell.err()));
            keys.write(command + "\n");
            keys.flush();
            Thread.sleep(500);
        }
    }

    @Test
    void theModularApplicationLinksIntoAnImageThatSolves() throws Exception {
        String modules = String.join(
                File.pathSeparator,
                Distribution.built("examples/jpms-app", "pith-jpms-app").toString(),
                Distribution.built("packaging/pith", "pith").toString(),
                Distribution.HOME.resolve("bundles").toString());
        String main = "com.example.queens/com.example.queens.Queens";
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        Result counted = new Result(0, "92 solutions\n", "");
        assertEquals(counted, run(tools.resolve("java").toString(), "-p", modules, "-m", main));
        Result linked = run(
                tools.resolve("jlink").toString(),
                "-p",
                modules,
                "--add-modules",
                "com.example.queens",
                "--output",
                "image");
        assertEquals(0, linked.status(), linked.out() + linked.err());
        assertEquals(counted, run(installed.folder.resolve("image/bin/java").toString(), "-m", main));
    }

    private Result run(String... command) throws Exception {
        return installed.start(List.of(command)).finish();
    }
}
