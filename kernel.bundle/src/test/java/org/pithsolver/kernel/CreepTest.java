package org.pithsolver.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Two cells push each other up by one, a million times, once a flag is set. */
class CreepTest {
    private static final int GOAL = 1_000_000;
    private static final int MOST_KEPT = 150_000;

    private Engine engine;
    private Ledger ledger;
    private long flag;
    private int x;
    private int y;
    private int longestTrail;

    private void build(boolean learning) {
        engine = new Engine(learning);
        ledger = engine.ledger();
        flag = engine.newFlag();
        x = engine.newPair(0, 2 * GOAL);
        y = engine.newPair(0, 2 * GOAL);
        follow(x, y);
        follow(y, x);
    }

    private void follow(int leader, int follower) {
        Task task = engine.task(Priority.FAST, () -> {
            int value = ledger.value(leader);
            if (ledger.isTrue(flag) && value < GOAL) {
                ledger.raise(Atoms.of(follower, value + 1), ledger.and(flag, Atoms.of(leader, value)));
                longestTrail = Math.max(longestTrail, ledger.size());
            }
        });
        engine.whenRises(leader, task);
        engine.whenTrue(flag, task);
    }

    private void assertCreepsInLittleRoomAndComesBack() {
        engine.decide(Atoms.of(x, 5));
        assertEquals(Status.SUSPENDED, engine.decide(flag));
        assertEquals(GOAL, Math.max(ledger.value(x), ledger.value(y)));
        assertTrue(longestTrail < MOST_KEPT, longestTrail + " entries");
        assertTrue(ledger.spanWords() < MOST_KEPT, ledger.spanWords() + " words");
        engine.backtrackTo(1);
        assertEquals(List.of(5, 0, 1), List.of(ledger.value(x), ledger.value(y), ledger.size()));
    }

    @Test
    void aCreepWithLearningLeavesAShortTrail() {
        build(true);
        assertCreepsInLittleRoomAndComesBack();
        assertEquals(0, ledger.entryOf(Atoms.of(x, 3)));
    }

    @Test
    void aCreepWithoutLearningLeavesAShortTrail() {
        build(false);
        assertCreepsInLittleRoomAndComesBack();
        assertEquals(5, ledger.valueAt(x, 0));
    }

    @Test
    void whatIsFoldedIsBlamedOnTheDecisions() {
        build(true);
        engine.decide(Atoms.of(x, 5));
        engine.decide(flag);
        long halfway = Atoms.of(y, GOAL / 2);
        Premises premises = new Premises(ledger);
        ledger.explain(ledger.entryOf(halfway), halfway, premises);
        assertEquals(List.of(Atoms.of(x, 5), flag), KernelFixture.atomsOf(premises));
        assertEquals(2, ledger.levelOf(halfway));
    }

    @Test
    void reasonsAreExactAgainOnTheNextLevel() {
        build(true);
        engine.decide(flag);
        engine.push();
        ledger.raise(Atoms.of(x, GOAL + 9), ledger.and(Atoms.of(x, 1), Atoms.of(y, 2)));
        Premises premises = new Premises(ledger);
        ledger.explain(ledger.size() - 1, Atoms.of(x, GOAL + 9), premises);
        assertEquals(List.of(Atoms.of(x, 1), Atoms.of(y, 2)), KernelFixture.atomsOf(premises));
    }

    @Test
    void theAcceleratorSeesTheCellsThatCreepAndMayFail() {
        build(true);
        List<BitSet> seen = new ArrayList<>();
        engine.setAccelerator((creeping, rises) -> {
            seen.add(creeping);
            throw engine.fail(flag);
        });
        assertEquals(Status.FAILED, engine.decide(flag));
        assertEquals(List.of(BitSet.valueOf(new long[] {1L << x | 1L << y})), seen);
        assertTrue(engine.propagations() < 1000);
    }

    @Test
    void anAcceleratorThatGainsNothingIsCalledEverLessOften() {
        build(false);
        List<Long> spans = new ArrayList<>();
        engine.setAccelerator((creeping, rises) -> !spans.add(rises));
        engine.enforce(flag, Reasons.GIVEN);
        assertTrue(spans.size() > 5 && spans.size() < 20, spans.toString());
    }

    @Test
    void aPulseEndsALongRunOfOwners() {
        engine = new Engine(true);
        ledger = engine.ledger();
        x = engine.newPair(0, GOAL);
        engine.own(x, (cell, before, after) -> ledger.raise(Atoms.of(x, Math.min(GOAL, after + 1)), Reasons.GIVEN));
        engine.setPulse(() -> {
            throw new Stop("enough");
        });
        assertThrows(Stop.class, () -> engine.decide(Atoms.of(x, 1)));
        assertTrue(ledger.value(x) < 20_000);
    }
}
