package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.kernel.Atoms.not;

import org.junit.jupiter.api.Test;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;

/** How the store takes clauses in: at the root, late in a search, and below a guard. */
class WatchedClauseStoreTest extends StoreFixture {
    private final int x = engine.newPair(0, 9);

    @Test
    void theEmptyClauseFails() {
        assertEquals(Status.FAILED, add());
    }

    @Test
    void atomsThatTheRootRefutesDoNotCount() {
        add(not(a));
        add(a, Atoms.FALSE, ge(x, 10), b);
        assertTrue(ledger.isTrue(b));
    }

    @Test
    void ofTheAtomsOnOneCellOnlyTheWeakestCounts() {
        add(ge(x, 7), ge(x, 3), ge(x, 5), ge(x, 3));
        assertEquals(3, ledger.value(x));
    }

    @Test
    void boundsWithAGapBetweenThemPruneEachOther() {
        add(le(x, 3), ge(x, 5));
        assertTrue(follows(ge(x, 5), ge(x, 4)));
        assertTrue(follows(le(x, 3), le(x, 4)));
    }

    @Test
    void aClauseThatAlwaysHoldsCostsNoWork() {
        add(b);
        for (int i = 0; i < 100; i++) {
            add(a, le(x, 3), ge(x, 4));
            add(a, b, c);
        }
        decide(not(a), not(c), ge(x, 4));
        assertEquals(0, clauses.work());
    }

    @Test
    void aLateClausePrunesOnEveryLevelWhereItIsUnit() {
        decide(a, b, c, d);
        add(not(a), not(b), e);
        for (int level = 4; level >= 2; level--) {
            backtrackTo(level);
            assertTrue(ledger.isTrue(e), "on level " + level);
        }
        backtrackTo(1);
        assertTrue(ledger.isOpen(e));
        assertTrue(follows(e, b));
        assertTrue(follows(not(b), not(e)));
    }

    @Test
    void aLateUnitClauseReachesTheRoot() {
        decide(a, b);
        add(c);
        backtrackTo(0);
        assertTrue(ledger.isTrue(c));
    }

    @Test
    void aLateClauseThatIsViolatedFailsUntilOneOfItsAtomsIsFree() {
        decide(a, b, c);
        assertEquals(Status.FAILED, add(not(a), not(b)));
        engine.backtrackTo(2);
        assertEquals(Status.FAILED, engine.propagate());
        backtrackTo(1);
        assertTrue(ledger.isFalse(b));
    }

    @Test
    void aClauseLastsAsLongAsTheGuardThatItWasAddedBelow() {
        openGuard();
        add(a, b);
        openGuard();
        add(c);
        assertTrue(ledger.isTrue(c));
        backtrackTo(1);
        assertTrue(ledger.isOpen(c));
        assertTrue(follows(b, not(a)));
        backtrackTo(0);
        assertFalse(follows(b, not(a)));
    }

    @Test
    void whatIsLearntBelowAGuardAppliesNowhereElse() {
        openGuard();
        long guard = engine.guard();
        engine.decide(a);
        assertEquals(Status.FAILED, engine.enforce(not(a), Reasons.GIVEN));
        assertEquals(1, clauses.analyze(atom -> {}));
        assertEquals(setOf(not(a), not(guard)), learnt());
        engine.backtrackTo(1);
        clauses.learn();
        assertTrue(ledger.isFalse(a));
        backtrackTo(0);
        assertTrue(ledger.isOpen(a));
    }

    @Test
    void aConsequenceThatIsAddedBelowAGuardOutlivesIt() {
        openGuard();
        addLearnt(2, a, b);
        backtrackTo(0);
        assertTrue(follows(b, not(a)));
    }

    private void openGuard() {
        engine.pushGuard();
        assertEquals(Status.SUSPENDED, engine.propagate());
    }
}
