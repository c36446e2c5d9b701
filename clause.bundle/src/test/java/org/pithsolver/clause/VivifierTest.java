package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.kernel.Atoms.not;

import org.junit.jupiter.api.Test;
import org.pithsolver.kernel.Status;

class VivifierTest extends StoreFixture {
    private static final long PLENTY = 1_000_000;

    @Test
    void aClauseIsCutToTheAtomsWhoseNegationsConflict() {
        forbid(not(a), not(b));
        addLearnt(3, a, b, c, d);
        assertFalse(follows(b, not(a)));
        assertEquals(Status.SUSPENDED, clauses.vivify(PLENTY));
        assertEquals(0, engine.level());
        assertTrue(follows(b, not(a)));
    }

    @Test
    void aClauseIsCutToAnImpliedAtomAndThoseThatImplyIt() {
        long step = engine.newFlag();
        add(a, e);
        add(a, step);
        add(not(e), not(step), c);
        addLearnt(3, a, b, c, d);
        assertFalse(follows(a, not(c)));
        clauses.vivify(PLENTY);
        assertTrue(follows(a, not(c)));
    }

    @Test
    void aClauseThatNeedsAllItsAtomsStaysAndIsNotTriedAgain() {
        addLearnt(3, a, b, c);
        clauses.vivify(PLENTY);
        long work = engine.work();
        clauses.vivify(PLENTY);
        assertEquals(work, engine.work());
        assertFalse(follows(c, not(a)));
        assertTrue(follows(c, not(a), not(b)));
    }

    @Test
    void givenClausesAndThoseThatSpanManyLevelsAreLeftAlone() {
        forbid(not(a));
        add(a, b, c);
        addLearnt(20, a, b, d);
        clauses.vivify(PLENTY);
        assertTrue(ledger.isOpen(a));
    }

    @Test
    void theMostActiveClauseComesFirstAndTheWorkIsLimited() {
        forbid(not(a));
        forbid(not(b));
        addLearnt(3, a, c, d);
        addLearnt(3, b, c, d);
        clauses.vivify(1);
        assertTrue(ledger.isOpen(a));
        assertTrue(ledger.isTrue(b));
    }

    @Test
    void aClauseThatShrinksToAFailingUnitRefutesTheFormula() {
        forbid(a);
        forbid(not(a));
        addLearnt(3, a, b, c);
        assertEquals(Status.FAILED, clauses.vivify(PLENTY));
    }
}
