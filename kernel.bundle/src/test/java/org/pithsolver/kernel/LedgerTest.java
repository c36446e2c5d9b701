package org.pithsolver.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerTest extends KernelFixture {
    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, -Atoms.MAX_VALUE, -1, 0, 9, 10, Atoms.MAX_VALUE + 1L, Long.MAX_VALUE})
    void anAtomAndItsNegationAreOppositeAtAnyThreshold(long threshold) {
        int widest = engine.newPair(-Atoms.MAX_VALUE, Atoms.MAX_VALUE);
        long atom = Atoms.clamped(widest, threshold);
        assertEquals(atom, Atoms.not(Atoms.not(atom)));
        assertTrue(Reasons.isAtom(atom) && Reasons.isAtom(Atoms.not(atom)));
        assertEquals(threshold <= -Atoms.MAX_VALUE, ledger.isTrue(atom));
        assertEquals(threshold > Atoms.MAX_VALUE, ledger.isFalse(atom));
        assertEquals(ledger.isTrue(atom), ledger.isFalse(Atoms.not(atom)));
        assertEquals(ledger.isFalse(atom), ledger.isTrue(Atoms.not(atom)));
    }

    @Test
    void aPairThatIsEmptyOrTooWideIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> engine.newPair(1, 0));
        assertThrows(IllegalArgumentException.class, () -> engine.newPair(0, Integer.MAX_VALUE));
        assertThrows(IllegalArgumentException.class, () -> engine.newPair(-Integer.MAX_VALUE, 0));
    }

    @Test
    void aRiseThatWouldCrossItsPairChangesNothingAndIsRecorded() {
        engine.decide(atMost(4));
        assertFalse(ledger.tryRaise(atLeast(5), atMost(7)));
        assertEquals(0, ledger.value(cell));
        assertEquals(atLeast(5), ledger.conflictAtom());
        assertEquals(List.of(atMost(7), atMost(4)), explainConflict());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void valuesAndHistoryMatchAListOfSnapshots(boolean learning) {
        SplittableRandom random = new SplittableRandom(1);
        Engine own = new Engine(learning);
        Ledger book = own.ledger();
        IntStream.range(0, 50).forEach(i -> own.newPair(-200, 200));
        Supplier<int[]> snapshot =
                () -> IntStream.range(0, book.cells()).map(book::value).toArray();
        List<int[]> states = new ArrayList<>(List.of(snapshot.get()));
        List<Integer> starts = new ArrayList<>();
        for (int step = 0; step < 5000; step++) {
            if (starts.isEmpty() || random.nextInt(5) == 0) {
                own.propagate();
                own.push();
                starts.add(states.size());
            } else if (random.nextInt(200) == 0) {
                int level = random.nextInt(starts.size());
                own.backtrackTo(level);
                states.subList(starts.get(level), states.size()).clear();
                starts.subList(level, starts.size()).clear();
            } else {
                int risen = random.nextInt(2, book.cells());
                if (book.tryRaise(Atoms.of(risen, book.value(risen) + random.nextInt(1, 30)), Reasons.GIVEN)) {
                    states.add(snapshot.get());
                }
            }
            assertArrayEquals(states.get(states.size() - 1), snapshot.get());
            if (learning) {
                int asked = random.nextInt(2, book.cells());
                int position = random.nextInt(states.size());
                assertEquals(states.get(position)[asked], book.valueAt(asked, position));
                int threshold = random.nextInt(-200, book.value(asked) + 1);
                int first =
                        (int) states.stream().filter(s -> s[asked] < threshold).count();
                assertEquals(first - 1, book.entryOf(Atoms.of(asked, threshold)));
                assertEquals(starts.stream().filter(s -> s <= first).count(), book.levelOf(Atoms.of(asked, threshold)));
            }
        }
    }

    @Test
    void risesAtTheRootLeaveNoHistory() {
        engine.enforce(atLeast(3), Reasons.GIVEN);
        engine.decide(atLeast(6));
        assertEquals(3, ledger.valueAt(cell, 0));
        assertEquals(-1, ledger.entryOf(atLeast(3)));
        assertEquals(1, ledger.levelOf(atLeast(4)));
    }

    @Test
    void reversibleNumbersReturnToWhatEachLevelHeld() {
        ReversibleLongs numbers = engine.reversible(2, 7);
        numbers.set(0, 1);
        engine.push();
        numbers.add(0, 10);
        engine.push();
        numbers.set(0, 20);
        numbers.set(0, 21);
        engine.backtrackTo(1);
        assertEquals(11, numbers.get(0));
        numbers.set(0, 12);
        numbers.set(1, 8);
        engine.backtrackTo(0);
        assertEquals(List.of(1L, 7L), List.of(numbers.get(0), numbers.get(1)));
    }

    @Test
    void undoActionsRunLastFirstAndRepairsWaitForPropagation() {
        engine.push();
        engine.onBacktrack(payload -> log.add("undo" + payload), 1);
        engine.afterBacktrack(payload -> ledger.raise(atLeast((int) payload), Reasons.GIVEN), 4);
        engine.push();
        engine.onBacktrack(payload -> log.add("undo" + payload), 2);
        engine.backtrackTo(0);
        assertRan("undo2", "undo1");
        assertEquals(0, ledger.value(cell));
        engine.propagate();
        assertEquals(4, ledger.value(cell));
    }

    @Test
    void aRepairThatFailsIsTriedAgainFurtherUp() {
        engine.decide(atMost(3));
        engine.push();
        engine.afterBacktrack(payload -> ledger.raise(atLeast(4), Reasons.GIVEN), 0);
        engine.backtrackTo(1);
        assertEquals(Status.FAILED, engine.propagate());
        engine.backtrackTo(0);
        assertEquals(Status.SUSPENDED, engine.propagate());
        assertEquals(4, ledger.value(cell));
    }

    @Test
    void guardsNestAndAreFalseOnceLeft() {
        assertEquals(Atoms.TRUE, engine.guard());
        engine.pushGuard();
        long outer = engine.guard();
        engine.propagate();
        engine.pushGuard();
        long inner = engine.guard();
        assertTrue(ledger.isTrue(outer) && ledger.isTrue(inner) && inner != outer);
        assertEquals(Reasons.DECISION, ledger.reasonAt(ledger.entryOf(inner)));
        engine.backtrackTo(1);
        engine.propagate();
        assertEquals(outer, engine.guard());
        assertTrue(ledger.isFalse(inner));
        engine.backtrackTo(0);
        engine.propagate();
        assertEquals(Atoms.TRUE, engine.guard());
        assertTrue(ledger.isFalse(outer));
    }
}
