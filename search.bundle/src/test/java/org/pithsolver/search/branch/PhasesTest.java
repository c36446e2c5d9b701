package org.pithsolver.search.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;

class PhasesTest {
    private final Engine engine = new Engine(true);
    private final int cell = engine.newPair(0, 9);
    private final Phases phases = new Phases(engine.ledger());

    private long atLeast(int value) {
        return Atoms.of(cell, value);
    }

    private long atMost(int value) {
        return Atoms.not(atLeast(value + 1));
    }

    private void visit(int low, int high) {
        engine.decide(atLeast(low));
        engine.decide(atMost(high));
        phases.saveBelow(0);
        engine.backtrackTo(0);
    }

    private void solveAt(int value) {
        engine.decide(atLeast(value));
        engine.decide(atMost(value));
        phases.saveSolution();
        engine.backtrackTo(0);
    }

    private void assertPrefers(int value) {
        for (int split = 1; split <= 9; split++) {
            assertEquals(
                    split <= value ? atLeast(split) : atMost(split - 1), phases.orient(cell, split), "at " + split);
        }
    }

    @Test
    void theSmallestValueIsPreferredAtFirstAndAfterForgetting() {
        assertPrefers(0);
        visit(5, 5);
        assertPrefers(5);
        phases.forget();
        assertPrefers(0);
    }

    @Test
    void thePreferenceMovesNoFurtherThanIntoTheLastRange() {
        visit(6, 8);
        assertPrefers(6);
        visit(2, 7);
        assertPrefers(6);
        visit(1, 3);
        assertPrefers(3);
    }

    @Test
    void onlyTheLevelsThatGoAreSaved() {
        engine.decide(atLeast(6));
        engine.decide(engine.newFlag());
        phases.saveBelow(1);
        assertPrefers(0);
    }

    @Test
    void theBestSolutionOutranksLaterVisitsUntilItIsDemoted() {
        solveAt(7);
        visit(2, 2);
        assertTrue(phases.hasSolution());
        assertPrefers(7);
        phases.demoteSolution();
        assertFalse(phases.hasSolution());
        assertPrefers(7);
        visit(2, 2);
        assertPrefers(2);
    }

    @ParameterizedTest
    @CsvSource({"0, 9, 5", "5, 9, 5", "7, 9, 7", "0, 3, 3"})
    void decisionsTowardsTheBestEndAtTheNearestValueLeft(int low, int high, int nearest) {
        solveAt(5);
        engine.decide(atLeast(low));
        engine.decide(atMost(high));
        assertEquals(nearest == 5, phases.allowsBest(cell));
        for (long atom = phases.towardsBest(cell); atom != Atoms.NONE; atom = phases.towardsBest(cell)) {
            assertTrue(engine.ledger().isOpen(atom));
            engine.decide(atom);
        }
        assertTrue(engine.ledger().isClosed(cell));
        assertEquals(nearest, engine.ledger().value(cell));
    }

    @Test
    void aPairThatTheSolutionLeftOpenOrNeverSawHasNoBestValue() {
        int open = engine.newPair(1, 5);
        solveAt(5);
        for (int other : new int[] {open, engine.newPair(1, 5)}) {
            assertEquals(Atoms.NONE, phases.towardsBest(other));
            assertTrue(phases.allowsBest(other));
        }
    }
}
