package org.pithsolver.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.command.SolveCommand;

/** The float builtins and annotations, from FlatZinc text to printed answers. */
class FlatZincTest {
    @TempDir
    Path folder;

    private String run(int status, String text, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.add(Files.writeString(folder.resolve("model.fzn"), text).toString());
        StringWriter out = new StringWriter();
        PrintWriter writer = new PrintWriter(out);
        assertEquals(status, new SolveCommand().run(writer, writer, arguments.toArray(new String[0])), out::toString);
        return out.toString().replace("----------", "").replaceAll("\\s+", " ").strip();
    }

    /** Each comparison, in each form, at each order of its two sides and each value of its Boolean. */
    @ParameterizedTest
    @CsvSource({"eq, false, true, false", "ne, true, false, true", "le, true, true, false", "lt, true, false, false"})
    void comparisonsFollowTheirTruthTables(String relation, boolean below, boolean at, boolean above)
            throws IOException {
        boolean[] truths = {below, at, above};
        for (int x = 0; x < 3; x++) {
            for (String call : List.of("float_%s(x, y%s)", "float_lin_%s([2.0, -0.5], [x, y], 1.5%s)")) {
                String variables = "var -9.0..9.0: x; var -9.0..9.0: y; var bool: r :: output_var; constraint ";
                String rest = "; constraint float_eq(y, 1.0); constraint float_eq(x, " + x + ".0); solve satisfy;";
                String yes = truths[x] ? "r = true; " : "";
                String no = truths[x] ? "" : "r = false; ";
                String reified = variables + call.formatted(relation + "_reif", ", r") + rest;
                String implied = variables + call.formatted(relation + "_imp", ", r") + rest;
                assertEquals(no + yes + "==========", run(0, reified, "--all-solutions"));
                assertEquals("r = false; " + yes + "==========", run(0, implied, "--all-solutions"));
                assertEquals(
                        truths[x],
                        run(0, variables + call.formatted(relation, "") + rest).startsWith("r"));
            }
        }
    }

    /** Just below 2 is within the tolerance too, but it is the same answer. */
    @ParameterizedTest
    @ValueSource(strings = {"indomain_min", "indomain_max"})
    void aRootIsListedOnceThoughAHiddenBooleanSplitsAtIt(String choice) throws IOException {
        String printed = run(0, """
            var -9.0..9.0: x :: output_var; var bool: high;
            constraint float_times(x, x, 4.0);
            constraint float_le_reif(2.0, x, high);
            solve :: bool_search([high], input_order, %s, complete) satisfy;\
            """.formatted(choice), "--all-solutions");
        assertEquals(2, printed.chars().filter(c -> c == ';').count(), printed);
    }

    @Test
    void rangesWithGapsKeepAVariableOutOfTheGaps() throws IOException {
        assertEquals("x = 2.5; r = false; ==========", run(0, """
            var float: x :: output_var; var bool: r :: output_var;
            constraint float_dom(x, [0.0, 1.0, 2.5, 3.0, 7.0, 8.0]);
            constraint float_in(x, 1.25, 9.0);
            constraint float_in_reif(x, 2.75, 8.0, r);
            solve minimize x;\
            """));
    }

    @ParameterizedTest
    @CsvSource({"indomain_split, -3.0", "indomain_min, -3.0", "indomain_reverse_split, 3.0", "indomain_max, 3.0"})
    void floatSearchFollowsItsValueChoice(String choice, String first) throws IOException {
        assertEquals("x = " + first + ";", run(0, """
            var -5.0..5.0: x :: output_var;
            constraint float_times(x, x, 9.0);
            solve :: float_search([x], 0.001, input_order, %s, complete) satisfy;\
            """.formatted(choice)));
    }

    @Test
    void aLinearConstraintWithTooFewCoefficientsIsRefusedWithItsPlace() throws IOException {
        String message = run(2, "var 0.0..1.0: x;\nconstraint float_lin_le([1.0], [x, x], 1.0);\nsolve satisfy;");
        assertTrue(message.contains("model.fzn:2") && message.contains("1 coefficients but 2 variables"), message);
    }
}
