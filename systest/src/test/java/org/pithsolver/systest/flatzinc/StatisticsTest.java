package org.pithsolver.systest.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the solve command's statistics say of why it stopped, and of who did the work. */
@Timeout(60)
class StatisticsTest {
    private static final String CLIMB = """
        var 1..3: x :: output_var;
        solve :: int_search([x], input_order, indomain_min, complete) maximize x;
        """;

    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("m.fzn"), text).toString();
    }

    private static void assertStoppedBy(String reason, Answer answer) {
        assertEquals(
                List.of("%%%mzn-stat: stopReason=\"" + reason + "\""),
                answer.lines().stream()
                        .filter(line -> line.contains("stopReason"))
                        .toList(),
                answer.toString());
    }

    @Test
    void anOptimumOrARefutationStopsByProof() throws IOException {
        assertStoppedBy("proof", Answer.solve("--statistics", file(CLIMB)));
        assertStoppedBy(
                "proof", Answer.solve("--statistics", file("var 1..3: x; constraint int_lt(x, 1); solve satisfy;")));
    }

    @Test
    void asManySolutionsAsWereAskedForStopIt() throws IOException {
        String model = file("var 1..3: x :: output_var; solve satisfy;");
        assertStoppedBy("solutions", Answer.solve("--statistics", model));
        assertStoppedBy("solutions", Answer.solve("--statistics", "--num-solutions=2", model));
    }

    @Test
    void aProofThatIsOutOfReachStopsByTime() throws IOException {
        String model = file(Hard.colouring(7));
        Answer answer;
        int millis = 50;
        do {
            millis *= 2; // until the limit lets the model be read
            answer = Answer.solve("--statistics", "--time-limit=" + millis, model);
        } while (answer.status() == 0 && !answer.out().contains(" nodes="));
        assertStoppedBy("time", answer);
    }

    @Test
    void verboseStatisticsPrintATableOfSubsolversToStandardError() throws IOException {
        Answer answer = Answer.solve("--statistics", "--verbose", file(CLIMB));
        List<String> table = answer.err()
                .lines()
                .dropWhile(line -> !line.startsWith("% subsolver"))
                .toList();
        assertTrue(table.size() >= 2, answer.err());
        assertTrue(table.get(0).matches("% subsolver +work +solutions +bounds"), answer.err());
        assertTrue(table.get(1).matches("% tree +[1-9]\\d* +3 +\\d+"), answer.err());
        assertFalse(answer.out().contains("subsolver"), answer.out());
    }

    @Test
    void eitherOptionAlonePrintsNoTable() throws IOException {
        for (String option : List.of("--statistics", "--verbose")) {
            Answer answer = Answer.solve(option, file(CLIMB));
            assertEquals(0, answer.status());
            assertFalse(answer.err().contains("subsolver"), answer.err());
        }
    }

    @Test
    void aLimitThatPassesBeforeTheModelIsReadStopsByTime() throws IOException {
        String started = "--started-at=" + (System.currentTimeMillis() - 6000);
        assertStoppedBy("time", Answer.solve("--statistics", "--time-limit=5000", started, file(CLIMB)));
    }
}
