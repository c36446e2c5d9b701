package org.pithsolver.search.blackboard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Statistics;

class TalliesTest {
    private final Tallies tallies = new Tallies();

    private List<String> contributions() {
        return tallies.sum(0, 0).subsolvers().stream()
                .map(part -> part.name() + " " + part.work() + " " + part.solutions() + " " + part.bounds())
                .toList();
    }

    @Test
    void countsAddUpWhileSizesTakeTheGreatest() {
        for (int factor = 2; factor >= 1; factor--) {
            Tally tally = tallies.open("tree-" + factor);
            tally.nodes = 100L * factor;
            tally.resumed = 10L * factor;
            tally.failures = factor;
            tally.propagations = 2L * factor;
            tally.restarts = 3L * factor;
            tally.nogoods = 4L * factor;
            tally.backjumps = 5L * factor;
            tally.propagators = 7 * factor;
            tally.peakDepth = 8 * factor;
            tally.bundles = Set.of("common", "own" + factor);
        }
        assertEquals(
                new Totals(
                        300,
                        270,
                        3,
                        6,
                        42,
                        9,
                        12,
                        15,
                        14,
                        16,
                        Duration.ZERO,
                        Duration.ZERO,
                        List.of("common", "own1", "own2"),
                        List.of()),
                tallies.sum(42, 0));
    }

    @Test
    void thoseThatDidSomethingAreListedByName() {
        tallies.open("tree").noteWork(9);
        tallies.open("idle");
        tallies.open("mip").noteSolution();
        assertEquals(List.of("mip 0 1 0", "tree 9 0 0"), contributions());
    }

    @Test
    void aTacticIsCreditedWithItsRunsAndWithTheBoundThatFollowsOne() {
        Tally tree = tallies.open("tree");
        tree.turnTo(tallies.ofTactic(tree, "cores"), 10);
        tree.turnTo(tallies.ofTactic(tree, "activity"), 30);
        tree.noteBound();
        tree.noteSolution();
        tree.turnTo(tallies.ofTactic(tree, "cores"), 35);
        tree.noteWork(36);
        assertEquals(List.of("tree 36 1 1", "tree/activity 5 1 0", "tree/cores 21 0 1"), contributions());
    }

    @Test
    void allTheTimeIsInitialisationUntilASubsolverIsReady() {
        long day = Duration.ofDays(1).toNanos();
        tallies.noteEarlier(5);
        assertEquals(Duration.ofNanos(day + 5), tallies.sum(0, day).initTime());
        assertEquals(Duration.ZERO, tallies.sum(0, day).solveTime());
        tallies.noteReady(new Budget(SolveOptions.defaults()));
        Statistics first = tallies.sum(0, day);
        Statistics later = tallies.sum(0, 2 * day);
        assertEquals(first.initTime(), later.initTime());
        assertEquals(Duration.ofNanos(2 * day + 5), later.initTime().plus(later.solveTime()));
    }
}
