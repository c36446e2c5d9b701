package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.kernel.Atoms.not;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;

/** The clause that a conflict teaches, and what keeping it does. */
class LearningTest extends StoreFixture {
    private final int x = engine.newPair(0, 9);

    @Test
    void theClauseStopsAtTheImplicationPointThatIsNearestTheConflict() {
        add(not(b), c);
        add(not(c), d);
        add(not(c), e);
        forbid(a, d, e);
        assertEquals(1, analyzeAfter(a, b));
        assertArrayEquals(new long[] {not(c), not(a)}, learntBy(clauses));
    }

    @Test
    void theSearchJumpsOverLevelsThatTookNoPartAndTheClausePrunesThere() {
        forbid(a, b, e);
        assertEquals(2, analyzeAfter(a, b, c, d, e));
        assertArrayEquals(new long[] {not(e), not(b), not(a)}, learntBy(clauses));
        assertEquals(3, clauses.learntLbd());
        engine.backtrackTo(2);
        assertEquals(Status.SUSPENDED, clauses.learn());
        assertTrue(ledger.isFalse(e));
        backtrackTo(0);
        assertTrue(follows(not(a), e, b));
    }

    @Test
    void aUnitThatIsLearntOnADeepLevelReachesTheRoot() {
        forbid(c);
        assertEquals(0, analyzeAfter(a, b, c));
        engine.backtrackTo(2);
        clauses.learn();
        backtrackTo(0);
        assertTrue(ledger.isFalse(c));
    }

    @Test
    void theClauseHasTheStrongestBoundThatWasNeededAndNoStrongerOne() {
        add(not(a), le(x, 1), b);
        add(not(a), le(x, 3), c);
        forbid(b, c);
        analyzeAfter(ge(x, 8), a);
        assertEquals(setOf(not(a), le(x, 3)), learnt());
    }

    @Test
    void anExplainerIsAskedForTheWeakestBoundThatWillDo() {
        int y = engine.newPair(0, 9);
        int copier =
                ledger.register((needed, payload, premises) -> premises.add(a).add(ge(y, Atoms.threshold(needed))));
        forbid(a, ge(x, 3));
        decide(ge(y, 8), a);
        engine.enforce(ge(x, 8), Reasons.lazy(copier, 0));
        clauses.analyze(atom -> {});
        assertEquals(setOf(not(a), le(y, 2)), learnt());
    }

    @Test
    void heuristicsHearOfEveryAtomThatTookPartAndOfNoOther() {
        add(not(b), c);
        add(not(b), d);
        add(not(a), not(c), not(d), e);
        add(not(e), not(c), not(d));
        long idle = engine.newFlag();
        decide(idle, a, b);
        Set<Long> involved = new HashSet<>();
        clauses.analyze(involved::add);
        assertTrue(involved.containsAll(setOf(a, b, c, d)), involved::toString);
        assertFalse(involved.contains(idle));
    }

    @Test
    void aConflictThatRestsOnNoDecisionIsARefutation() {
        add(a);
        decide(b);
        engine.enforce(not(a), Reasons.GIVEN);
        assertEquals(ClauseStore.REFUTED, clauses.analyze(atom -> {}));
    }

    @Test
    void aDecisionThatWasFalseAlreadyTeachesNothing() {
        add(not(a), b);
        assertEquals(1, analyzeAfter(a, not(b)));
        engine.backtrackTo(0);
        assertEquals(Status.SUSPENDED, clauses.learn());
        assertTrue(ledger.isOpen(a) && ledger.isOpen(b));
    }

    @Test
    void aReasonThatCitesAnAtomThatDoesNotHoldIsRefused() {
        decide(a);
        engine.enforce(not(a), b);
        assertRefused("an atom that does not hold");
    }

    @Test
    void aReasonThatCitesALaterAtomIsRefused() {
        add(not(b), c);
        decide(a);
        engine.enforce(b, c);
        engine.enforce(not(a), b);
        assertRefused("an atom that came later");
    }

    @Test
    void thereIsNoAnalysisWithoutAConflict() {
        assertRefused("a standing conflict");
    }

    private void assertRefused(String part) {
        Exception refusal = assertThrows(IllegalStateException.class, () -> clauses.analyze(atom -> {}));
        assertTrue(refusal.getMessage().contains(part), refusal.getMessage());
    }
}
