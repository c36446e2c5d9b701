package org.pithsolver.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.demo.programs.Knapsack;

class DemoCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return new DemoCommand().run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    private Map<String, String> statistics(String line) {
        assertEquals(0, run(("--statistics " + line).split(" ", -1)), err.toString());
        return out.toString()
                .lines()
                .filter(text -> text.startsWith("%%%mzn-stat: "))
                .map(text -> text.substring("%%%mzn-stat: ".length()).split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** The counts of failures and choices are those that the paper's authors found. */
    @ParameterizedTest
    @CsvSource({
        "magic-simple 16, failures, 51",
        "magic-simple 32, failures, 115",
        "--no-views magic-simple 16, failures, 51",
        "--learning=on magic-simple 12, solutions, 1",
        "--learning=on --no-views magic-simple 12, solutions, 1",
        "magic-redundant 64, failures, 3",
        "slow-convergence 64, failures, 0",
        "golomb 8, choices, 595",
        "golomb 8, objective, 34",
        "--learning=on golomb 7, objective, 25",
        "perfect-square, solutions, 8",
        "perfect-square, choices, 125809",
        "sport 6, solutions, 1",
        "sport 4, solutions, 0",
        "party, solutions, 1",
        "slab, objective, 0",
        "--learning=on slab, objective, 0",
        "golfers, solutions, 1",
        "golfers 2 2 4, solutions, 0"
    })
    void aProgramGivesTheKnownFigure(String line, String figure, String value) {
        assertEquals(value, statistics(line).get(figure));
    }

    @Test
    void theChainTakesQuadraticPropagationsAloneAndLinearOnesInAGroup() {
        for (int n : List.of(100, 200)) {
            assertTrue(Long.parseLong(statistics("order " + n).get("propagations")) >= n * (n - 1) / 2);
            assertTrue(Long.parseLong(statistics("--group order " + n).get("propagations")) <= 3 * n);
        }
    }

    @Test
    void theKnapsacksOptimumIsTheBestOfAllSubsets() {
        Knapsack data = Knapsack.sample();
        int[] profits = data.profits();
        int[] capacities = data.capacities();
        int[][] weights =
                IntStream.range(0, capacities.length).mapToObj(data::weights).toArray(int[][]::new);
        int best = IntStream.range(0, 1 << profits.length)
                .filter(subset ->
                        IntStream.range(0, weights.length).allMatch(r -> total(weights[r], subset) <= capacities[r]))
                .map(subset -> total(profits, subset))
                .max()
                .orElseThrow();
        assertEquals(Integer.toString(best), statistics("knapsack").get("objective"));
    }

    private static int total(int[] values, int subset) {
        int total = 0;
        for (int i = 0; i < values.length; i++) {
            total += (subset >> i & 1) * values[i];
        }
        return total;
    }

    @Test
    void dataFilesAreRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a file"), "3 1 0\n 5 4 3\n 4 3 2\n 5\n");
        assertEquals(0, run("--", "knapsack", file.toString()));
        assertTrue(out.toString().contains("objective = 7"), out.toString());
        Files.writeString(file, "1 5\n 1\n 2\n 3 1\n 3 1\n");
        assertEquals(0, run("--", "slab", file.toString()));
        assertTrue(out.toString().contains("objective = 4"), out.toString());
        Files.writeString(
                file, IntStream.rangeClosed(1, 17).mapToObj(b -> b + " 8 2\n").collect(Collectors.joining()));
        assertEquals(0, run("--", "party", file.toString()));
        assertEquals(
                4, out.toString().lines().filter(line -> line.startsWith("[")).count());
    }

    @Test
    void aBadFileIsNamedWithItsLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.txt"), "3 1 0\n5 x 3\n");
        assertEquals(2, run("--", "knapsack", file.toString()));
        assertTrue(err.toString().contains("bad.txt:2: a profit must be"), err.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "nothing, there is no program",
        "golomb, one argument",
        "golomb two, a number from 3",
        "sport 7, even",
        "slab no-such-file, no such file",
        "--group golomb 5, --group is for order"
    })
    void badUsageIsRefusedWithItsCause(String line, String cause) {
        assertEquals(2, run(line.split(" ", -1)));
        assertTrue(err.toString().contains(cause), err.toString());
        assertEquals("", out.toString());
    }

    @Test
    void withNoNameItListsThePrograms() {
        assertEquals(0, run("--started-at=0", "--"));
        assertEquals(11, out.toString().lines().count());
    }
}
