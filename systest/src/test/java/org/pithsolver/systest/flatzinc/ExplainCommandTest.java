package org.pithsolver.systest.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.command.ExplainCommand;

class ExplainCommandTest {
    @TempDir
    Path folder;

    /** Returns the lines of the answer, with the folder left out. */
    private List<String> explain(String file, String text, String... more) throws IOException {
        List<String> words = new ArrayList<>(
                List.of(Files.writeString(folder.resolve(file), text).toString()));
        words.addAll(List.of(more));
        if (file.endsWith(".mzn")) {
            MiniZincModelsTest.requireMiniZinc();
        }
        Answer answer = Answer.of(new ExplainCommand(), words.toArray(new String[0]));
        assertEquals(new Answer(0, answer.out(), ""), answer);
        return answer.out().replace(folder + File.separator, "").lines().toList();
    }

    @Test
    void flatConstraintsGoByNameOrElseByLine() throws IOException {
        assertEquals(
                List.of(
                        "These 2 constraints conflict, and without any one of them the others do not:",
                        "m.fzn:2: order",
                        "m.fzn:5: int_le(z, x)"),
                explain("m.fzn", """
                    var 1..9: x; var 1..9: y; var 1..9: z;
                    constraint int_lt(x, y) :: mzn_constraint_name("order");
                    constraint int_ne(x, 4);
                    constraint int_lt(y, z) :: mzn_constraint_name("order");
                    constraint int_le(z, x);
                    solve minimize x;
                    """));
    }

    @Test
    void aSolutionAnEmptyDomainAndATimeLimitAreEachSaid() throws IOException {
        assertEquals(
                List.of("The model has a solution, so there is no conflict."),
                explain("m.fzn", "var 1..2: x; constraint int_ne(x, 1); solve satisfy;"));
        assertEquals(
                List.of("The declarations conflict by themselves, whatever the constraints."),
                explain("m.fzn", "var 2..1: x; constraint int_ne(x, 1); solve satisfy;"));
        assertEquals(
                List.of("Stopped before it was known whether the model has a solution."),
                explain("m.fzn", "var 1..2: x; solve satisfy;", "--started-at=0", "--time-limit=1"));
    }

    @Test
    void boundsAndEquationsThatMiniZincWouldFoldAwayAreNamed() throws IOException {
        List<String> lines = explain("m.mzn", """
            var 0..9: x; var 0..9: y; var bool: b; % a comment; with a semicolon
            constraint x = y; constraint y != 7;
            constraint :: "small; \\(1 + 1)" x <= 3;
            constraint /* ; */ b ->
                y > 5;
            constraint b
            """);
        assertEquals(
                List.of("m.mzn:2: x = y", "m.mzn:3: small; \\(1 + 1)", "m.mzn:4: b -> y > 5", "m.mzn:6: b"),
                lines.subList(1, lines.size()));
    }

    @Test
    void globalsDataAndIncludedFilesTakePart() throws IOException {
        Files.writeString(folder.resolve("rules.mzn"), "constraint x[1] != 1;\nconstraint x[2] != 2;\n");
        Path data = Files.writeString(folder.resolve("d.dzn"), "n = 12;");
        List<String> lines = explain("m.mzn", """
            include "globals.mzn"; include "rules.mzn";
            int: n; array[1..n] of var 1..n: x; var int: twice = 2 * x[3];
            constraint all_different([x[1] + 1, x[2]]);
            constraint all_different(x);
            constraint circuit(x) \\/ x[1] + 1 > 0;
            constraint forall(i in 2..n)(x[i] > 1);
            solve maximize twice;
            """, data.toString());
        assertEquals(
                List.of("m.mzn:4: all_different(x)", "m.mzn:6: forall(i in 2..n)(x[i] > 1)", "rules.mzn:1"),
                lines.subList(1, lines.size()));
    }

    @Test
    void aConstraintThatTheDataRefuteIsNamed() throws IOException {
        assertEquals(
                List.of("This constraint cannot hold:", "m.mzn:3: n > 5"),
                explain("m.mzn", "int: n = 3; var 1..n: x;\nconstraint x > 1;\nconstraint n > 5;\n"));
    }

    @Test
    void anErrorInTheModelNamesTheUsersOwnLine() throws IOException {
        MiniZincModelsTest.requireMiniZinc();
        Path file = Files.writeString(folder.resolve("m.mzn"), "var 1..3: x;\n\n\nconstraint x > nope;\n");
        Answer answer = Answer.of(new ExplainCommand(), file.toString());
        assertEquals(2, answer.status());
        assertTrue(answer.err().contains("m.mzn:4"), answer.err());
    }
}
