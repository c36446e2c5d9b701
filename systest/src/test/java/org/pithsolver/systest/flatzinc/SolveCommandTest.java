package org.pithsolver.systest.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.command.ConstraintsCommand;
import org.pithsolver.command.SolveCommand;

@Timeout(60)
class SolveCommandTest {
    private static final String THREE = "var 1..3: x :: output_var;";
    private static final String CLIMB = "solve :: int_search([x], input_order, indomain_min, complete) maximize x;";

    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("my model.fzn"), text).toString();
    }

    private Answer solve(String text, String... options) throws IOException {
        List<String> words = new ArrayList<>(List.of(options));
        words.addAll(List.of("--", file(text)));
        return Answer.solve(words.toArray(new String[0]));
    }

    /** x = 0 is easy, but x = 1 needs 31 pigeons in 30 holes, whose refutation by clauses is exponential. */
    private static String endlessProof() {
        StringBuilder text = new StringBuilder("var 0..1: x :: output_var;");
        for (int i = 0; i <= 30; i++) {
            text.append("var 0..30: p" + i + "; constraint int_lin_le([1,1],[p" + i + ",x],30);");
            for (int j = 0; j < i; j++) {
                text.append("constraint int_lin_ne([2,-2,1],[p" + i + ",p" + j + ",x],1);");
            }
        }
        return text + CLIMB;
    }

    @Test
    void theExampleHasItsOptimum() {
        assertEquals(
                new Answer(
                        0, "tent = 1;\nstove = 1;\nwater = 1;\nfood = 1;\ntotal = 44;\n----------\n==========\n", ""),
                Answer.solve("../examples/knapsack.fzn"));
    }

    @Test
    void everySortAndShapeIsPrinted() throws IOException {
        Answer answer = solve("""
            var -2..-2: x :: output_var; var bool: b :: output_var = true; var set of 1..5: s :: output_var;
            array [1..4] of var int: g :: output_array([0..1, 3..4]) = [x, 7, 8, x];
            array [1..0] of var int: e :: output_array([1..2, 1..0]) = [];
            constraint set_eq(s, {1, 3}); solve satisfy;\
            """);
        assertEquals(
                List.of(
                        "x = -2;",
                        "b = true;",
                        "s = {1,3};",
                        "g = array2d(0..1, 3..4, [-2, 7, 8, -2]);",
                        "e = array2d(1..2, 1..0, []);",
                        "----------"),
                answer.lines());
    }

    @Test
    void theFlagsSayHowManySolutionsArePrinted() throws IOException {
        assertEquals(1, solve(THREE + "solve satisfy;").solutions());
        Answer two = solve(THREE + "solve satisfy;", "--num-solutions=2");
        assertEquals(2, two.solutions());
        assertFalse(two.out().contains("====="));
        Answer all = solve(THREE + "var bool: hidden; solve satisfy;", "--all-solutions");
        assertEquals(3, all.solutions());
        assertTrue(all.out().endsWith("----------\n==========\n"));
    }

    @Test
    void betterSolutionsArePrintedOnlyOnRequest() throws IOException {
        assertEquals(
                List.of("x = 3;", "----------", "=========="),
                solve(THREE + CLIMB).lines());
        assertEquals(3, solve(THREE + CLIMB, "--intermediate").solutions());
        assertEquals(
                3, solve(THREE + CLIMB, "--all-solutions", "--learning=off").solutions());
    }

    @Test
    void noSolutionIsAnAnswer() throws IOException {
        assertEquals(new Answer(0, "=====UNSATISFIABLE=====\n", ""), solve("var 1..3: x = 4; solve satisfy;"));
    }

    @Test
    void aProofThatRestsOnTheWidestRangeComesWithAWarning() throws IOException {
        Answer answer = solve("\nvar int: x :: output_var; solve minimize x;");
        assertTrue(answer.out().endsWith("==========\n"));
        assertTrue(answer.err().contains("my model.fzn:2:1: warning: 'x' has no declared bounds"), answer.err());
        assertEquals("", solve("var int: x :: output_var; solve satisfy;").err());
    }

    @Test
    void anIntegerThatTheConstraintsKeepInRangeGetsNoWarning() throws IOException {
        String start = "var 1..5: x; var -5..5: y; var int: z :: var_is_introduced; var int: w; constraint ";
        for (String definition : List.of(
                "int_pow(y, x, z)",
                "int_times(x, y, z)",
                "int_times(z, z, x)",
                "int_div(y, x, z)",
                "int_abs(z, x)",
                "int_max(x, y, z)",
                "array_var_int_element(z, [x, y], x)",
                "int_le(y, z); constraint int_lin_le([2, 1], [z, x], 9)")) {
            Answer answer = solve(
                    start + "int_lin_eq([1, -3, 1], [w, z, x], 0); constraint " + definition + "; solve maximize w;");
            assertTrue(answer.out().endsWith("==========\n"), definition);
            assertEquals("", answer.err(), definition);
        }
    }

    @Test
    void anIntroducedIntegerThatMayPassTheRangeIsNamedByItsConstraint() throws IOException {
        Answer answer = solve("""
            var 1..50: x; var 1..50: y; var int: z :: var_is_introduced;
            constraint int_pow(x, y, z); solve maximize z;
            """);
        assertTrue(answer.err().contains("warning: an unnamed integer in int_pow has no known bounds"), answer.err());
    }

    @Test
    void anUnboundedElementOfAnArrayIsNamedAsTheModelNamesIt() throws IOException {
        Answer answer = solve("""
            var int: z :: var_is_introduced; var 1..2: X_INTRODUCED_0_; var int: X_INTRODUCED_1_;
            array [1..4] of var int: a :: output_array([0..1, 3..4]) = [X_INTRODUCED_0_, 1, X_INTRODUCED_1_, 2];
            constraint int_abs(X_INTRODUCED_1_, z); solve maximize z;
            """);
        assertTrue(answer.err().contains("warning: 'a[1,3]' has no declared bounds"), answer.err());
    }

    @Test
    void statisticsAreTheSameInEveryLocale() throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            Answer answer = solve(THREE + CLIMB, "--statistics");
            for (String figure : List.of(
                    "objective=3",
                    "objectiveBound=3",
                    "solutions=3",
                    "nodes=\\d+",
                    "failures=\\d+",
                    "propagations=\\d+",
                    "floatVariables=0",
                    "openNodes=0",
                    "peakMem=[1-9]\\d*\\.\\d{3}",
                    "initTime=\\d+\\.\\d{3}",
                    "solveTime=\\d+\\.\\d{3}")) {
                assertTrue(answer.lines().stream().anyMatch(line -> line.matches("%%%mzn-stat: " + figure)), figure);
            }
            assertTrue(answer.out().endsWith("%%%mzn-stat-end\n"));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void nogoodsAndBackjumpsAreCountedOnlyWhenLearning() throws IOException {
        // x + y = 3 with x = y fails only once x is chosen, which is two unrelated decisions deep.
        String text = """
            var 0..1: a; var 0..1: b; var 0..3: x; var 0..3: y; var 0..9: p;
            constraint int_times(x, y, p); constraint int_lin_eq([1, 1], [x, y], 3);
            constraint pith_table([x, y], [0, 0, 1, 1, 2, 2, 3, 3]);
            solve :: int_search([a, b, x], input_order, indomain_min, complete) satisfy;
            """;
        String learning = solve(text, "--statistics").out();
        for (String figure : List.of("nogoods", "backjumps", "propagators")) {
            assertTrue(learning.matches("(?s).* " + figure + "=[1-9].*"), learning);
        }
        String plain = solve(text, "--statistics", "--learning=off").out();
        assertTrue(plain.contains(" nogoods=0\n") && plain.contains(" backjumps=0\n"), plain);
    }

    @Test
    void theTimeLimitCountsFromTheStartOfTheProcess() throws IOException {
        Answer answer =
                solve(THREE + CLIMB, "--time-limit=5000", "--started-at=" + (System.currentTimeMillis() - 5000));
        assertEquals(new Answer(0, "=====UNKNOWN=====\n", ""), answer);
        assertFalse(Thread.interrupted());
    }

    @Test
    void aTimeLimitEndsAProof() throws IOException {
        Answer answer = solve(endlessProof(), "--time-limit=300");
        assertTrue(List.of("x = 0;\n----------\n", "=====UNKNOWN=====\n").contains(answer.out()), answer.out());
        assertFalse(Thread.interrupted());
    }

    @Test
    void anInterruptionPrintsTheBestSolution() throws IOException {
        StringWriter out = new StringWriter();
        StringWriter log = new StringWriter() {
            @Override
            public void flush() {
                if (toString().contains("has objective")) {
                    Thread.currentThread().interrupt();
                }
            }
        };
        int status =
                new SolveCommand().run(new PrintWriter(out), new PrintWriter(log), "--verbose", file(endlessProof()));
        assertTrue(Thread.interrupted());
        assertEquals(0, status);
        assertEquals("x = 0;\n----------\n", out.toString());
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        String endless = file("array [1..99] of var bool: b :: output_array([1..99]); solve satisfy;");
        assertEquals(
                0, new SolveCommand().run(new PrintWriter(closed), new PrintWriter(err), "--all-solutions", endless));
        assertEquals("", err.toString());
    }

    @Test
    void badInputGetsStatus2AndItsPlace() throws IOException {
        assertRefused(":1:27: expected ';'", solve(THREE.replace(';', ' ') + "solve satisfy;"));
        assertRefused(":2:12: ", solve(THREE + "\nconstraint int_lee(x, 2); solve satisfy;"));
        assertRefused(":2:12: ", solve(THREE + "\nconstraint int_le(x, true); solve satisfy;"));
        assertRefused(":2:1: ", solve("\nvar 0..99999999999: x; solve satisfy;"));
        assertRefused("did you mean 'int_times'?", solve(THREE + "constraint int_tmies(x, x, x); solve satisfy;"));
        assertRefused("absent.fzn: no such file", Answer.solve("absent.fzn"));
        assertRefused("is a folder", Answer.solve(folder.toString()));
        assertRefused("only a .mzn model takes data files", Answer.solve("a.fzn", "a.dzn"));
    }

    private static void assertRefused(String message, Answer answer) {
        assertEquals(2, answer.status(), answer.toString());
        assertEquals("", answer.out());
        assertEquals(1, answer.err().lines().count(), answer.err());
        assertTrue(answer.err().contains(message), answer.err());
    }

    @Test
    void theInstalledConstraintsAreListed() {
        assertTrue(Answer.of(new ConstraintsCommand()).lines().stream()
                .anyMatch(line -> line.matches("int_times +org.pithsolver.fd\\S* +\\(var int: .*")));
        assertTrue(Answer.of(new ConstraintsCommand(), "--markdown").lines().stream()
                .anyMatch(line -> line.matches("\\| `int_times\\(.*` \\| .+ \\| .+ \\| .* \\|")));
    }
}
