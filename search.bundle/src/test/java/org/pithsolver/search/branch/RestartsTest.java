package org.pithsolver.search.branch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.Sort;

class RestartsTest {
    private static void assertRuns(Restarts restarts, long... conflicts) {
        assertArrayEquals(
                conflicts,
                LongStream.generate(restarts::next).limit(conflicts.length).toArray());
    }

    private static Restarts geometric(double base, long scale) {
        return Restarts.of(
                Annotation.of("restart_geometric", Constant.of(Sort.named("float"), base), Constant.of(scale)));
    }

    @Test
    void lubysScheduleRepeatsItselfBeforeEachDoubling() {
        assertRuns(Restarts.luby(3), 3, 3, 6, 3, 3, 6, 12, 3, 3, 6, 3, 3, 6, 12, 24, 3);
    }

    @Test
    void anAnnotationGivesTheScheduleOfItsName() {
        assertRuns(Restarts.of(Annotation.of("restart_constant", Constant.of(7))), 7, 7, 7);
        assertRuns(Restarts.of(Annotation.of("restart_linear", Constant.of(7))), 7, 14, 21);
        assertRuns(Restarts.of(Annotation.of("restart_luby", Constant.of(7))), 7, 7, 14, 7);
        assertRuns(geometric(1.5, 100), 100, 150, 225, 337);
        assertNull(Restarts.of(Annotation.of("int_search")));
    }

    @Test
    void withNoRestartsARunIsEndlessButLeavesRoomToAdd() {
        assertRuns(Restarts.none(), 1L << 60, 1L << 60);
        assertRuns(Restarts.of(Annotation.of("restart_none")), 1L << 60);
    }

    @Test
    void aSenselessScheduleStillAllowsAConflictAndNeverShrinks() {
        assertRuns(Restarts.constant(-4), 1, 1);
        assertRuns(Restarts.of(Annotation.of("restart_linear")), 1, 2);
        assertRuns(geometric(0.5, 10), 10, 10, 10);
    }

    @Test
    void growthDoesNotOverflow() {
        assertRuns(geometric(1e200, 10), 10, 1L << 60, 1L << 60);
    }
}
