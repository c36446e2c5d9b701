package org.pithsolver.systest.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.command.ExplainCommand;
import org.pithsolver.command.MiniZincCommand;

/** What Pith has to say of a compiled model, it says of the model's own lines and expressions. */
@Timeout(120)
class ModelPlacesTest {
    private static final String TOO_WIDE = ": its domain 0..10000000000 is out of range";
    private static final String PRODUCT = """
        array[1..2] of var 0..100000: x; array[1..2] of var 0..100000: y;
        constraint forall(i in 1..2)(
          /* é */ x[i] *
            y[i] != x[3 - i]);
        """;
    private static final String AT_PRODUCT = "model.mzn:3:11: the value of 'x[i] * y[i]' for i = 1" + TOO_WIDE;

    @TempDir
    Path folder;

    @BeforeAll
    static void requireMiniZinc() {
        MiniZincModelsTest.requireMiniZinc();
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private void assertSays(int status, String start, Answer answer) {
        String said = answer.err().replace(folder + folder.getFileSystem().getSeparator(), "");
        assertTrue(said.startsWith(start), said);
        assertFalse(said.contains("X_INTRODUCED") || said.contains("FlatZinc"), said);
        assertEquals(status, answer.status());
    }

    @Test
    void anIntermediateValueIsNamedByItsExpressionAndItsLoop() throws IOException {
        String model = write("model.mzn", PRODUCT);
        assertSays(2, AT_PRODUCT, Answer.solve(model));
        assertSays(2, AT_PRODUCT, Answer.solve("--report=" + folder.resolve("page.html"), model));
        assertSays(2, AT_PRODUCT, Answer.of(new ExplainCommand(), model));
    }

    @Test
    void anElementOfAnArrayIsNamedAsDeclared() throws IOException {
        String declaration = "\narray[1..3] of var 0..10000000000: big;\n";
        assertSays(
                2, "model.mzn:2:36: the variable 'big[1]'" + TOO_WIDE, Answer.solve(write("model.mzn", declaration)));
        assertSays(
                2,
                "model.mzn:2:36: the variable 'big[...]'" + TOO_WIDE,
                Answer.solve(write("model.mzn", declaration + "constraint big[1] != big[2]; output [\"\"];")));
    }

    @Test
    void theObjectiveIsQuoted() throws IOException {
        String model = write("model.mzn", "var 0..2000000000: x; var 0..2000000000: y;\nsolve maximize 4*x + y;");
        assertSays(2, "model.mzn:2:16: the value of '4*x + y'" + TOO_WIDE, Answer.solve(model));
    }

    @Test
    void aGlobalIsBlamedOnItsCallAndNotOnTheLibrary() throws IOException {
        String model = write("model.mzn", """
            include "globals.mzn"; array[1..3] of var 0..5: s;
            constraint cumulative(s, [1, 2, 3000000000], [1, 2, 2], 3);
            """);
        assertSays(2, "model.mzn:2:12: in 'cumulative(s, [1, 2, 3000000000], [1, 2, 2], 3)': ", Answer.solve(model));
    }

    @Test
    void aPredicateInAnotherFileIsNamedWithTheItemThatCallsIt() throws IOException {
        write("own.mzn", "predicate odd(var int: a);\npredicate wrap(var int: a) = odd(a);");
        String model = write("model.mzn", "include \"own.mzn\";\nvar 1..5: x;\nconstraint wrap(x);");
        assertSays(2, "own.mzn:2:30: in 'odd(a)', reached from model.mzn:3: no installed bundle", Answer.solve(model));
    }

    @Test
    void aWarningHasItsPlaceToo() throws IOException {
        String model = write("model.mzn", """
            var 1..2: k;
            array[1..2] of var int: far;
            constraint far[1] - far[2] = 2 * k /\\ far[1] + far[2] != k;
            solve maximize k;
            output [""];
            """);
        assertSays(0, "model.mzn:2:25: warning: the variable 'far[...]' has no declared bounds", Answer.solve(model));
    }

    @Test
    void underMiniZincTheErrorSaysHowToFindThePlace() throws Exception {
        assertSays(2, "pith: the result of int_times" + TOO_WIDE, Answer.solve(handedOver()));
        assertTrue(Answer.solve(handedOver()).err().contains("run minizinc with --keep-paths"));
        assertSays(2, AT_PRODUCT, Answer.solve(handedOver("--keep-paths")));
    }

    @Test
    void flatZincThatTheUserNamesKeepsItsOwnLines() throws Exception {
        String own =
                Files.move(Path.of(handedOver()), folder.resolve("own.fzn")).toString();
        String said = Answer.solve(own).err();
        assertTrue(said.startsWith(own + ":") && said.contains("variable 'X_INTRODUCED_"), said);
    }

    /** Compiles the product to a file that is named as those that MiniZinc hands to a solver. */
    private String handedOver(String... flags) throws Exception {
        assertEquals(
                0,
                Answer.of(new MiniZincCommand(), "--dir=" + folder.resolve("solver"), "install")
                        .status());
        String flat = folder.resolve("mznfileAb12Cd.fzn").toString();
        List<String> command = new ArrayList<>(List.of("minizinc", "-c", "--fzn", flat, "--solver"));
        command.addAll(List.of(folder.resolve("solver/pith.msc").toString(), write("model.mzn", PRODUCT)));
        command.addAll(List.of(flags));
        Process minizinc = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(minizinc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, minizinc.waitFor(), said);
        return flat;
    }
}
