package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.kernel.Atoms.not;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ClauseDatabaseTest extends StoreFixture {
    /** More learnt clauses than the first reduction waits for. */
    private static final int MANY = 10_000;

    /** Learns that a and b imply each of some new flags. */
    private long[] learnMany(int count, int lbd) {
        long[] flags = LongStream.generate(engine::newFlag).limit(count).toArray();
        for (long flag : flags) {
            addLearnt(lbd, not(a), not(b), flag);
        }
        return flags;
    }

    private long countTrue(long[] flags, int from, int to) {
        return Arrays.stream(flags, from, to).filter(ledger::isTrue).count();
    }

    @Test
    void nothingIsDroppedWhileLearntClausesAreFew() {
        long[] flags = learnMany(100, 9);
        clauses.maintain();
        decide(a, b);
        assertEquals(100, countTrue(flags, 0, 100));
    }

    @Test
    void aReductionDropsTheOlderHalfAndTheNextHasToWait() {
        long[] flags = learnMany(MANY, 9);
        clauses.maintain();
        clauses.maintain();
        decide(a, b);
        assertEquals(0, countTrue(flags, 0, MANY / 2));
        assertEquals(MANY / 2, countTrue(flags, MANY / 2, MANY));
    }

    @Test
    void aReductionSparesGivenClausesAndThoseThatSpanTwoLevels() {
        add(not(a), not(b), c);
        addLearnt(2, not(a), not(b), d);
        addLearnt(3, not(a), not(b), e);
        learnMany(MANY, 9);
        clauses.maintain();
        decide(a, b);
        assertTrue(ledger.isTrue(c));
        assertTrue(ledger.isTrue(d));
        assertTrue(ledger.isOpen(e));
    }

    @Test
    void anOldClauseStaysIfItTookPartInARecentConflict() {
        long[] flags = learnMany(MANY, 9);
        forbid(b, c, flags[0]);
        analyzeAfter(c, a, b);
        backtrackTo(0);
        clauses.maintain();
        decide(a, b);
        assertTrue(ledger.isTrue(flags[0]));
        assertTrue(ledger.isOpen(flags[1]));
    }

    @Test
    void sheddingKeepsOnlyGivenAndBinaryClauses() {
        addLearnt(2, not(a), not(b), c);
        add(not(a), not(b), d);
        addLearnt(2, not(a), e);
        clauses.shed();
        decide(a, b);
        assertTrue(ledger.isOpen(c));
        assertTrue(ledger.isTrue(d));
        assertTrue(ledger.isTrue(e));
    }

    @Test
    void aReasonOnTheTrailIsNotShedAndStillExplainsAfterItHasMoved() {
        long[] dropped = learnMany(10, 9);
        addLearnt(9, not(c), not(d), e);
        decide(c, d);
        clauses.shed();
        assertEquals(setOf(c, d), setOf(clauses.decisionsBehind(e)));
        decide(a, b);
        assertEquals(0, countTrue(dropped, 0, 10));
    }

    @Test
    void clausesThatTheRootSatisfiesAreNoLongerVisited() {
        for (int i = 0; i < 100; i++) {
            add(a, b, c);
            add(a, c);
        }
        add(c);
        clauses.shed();
        long before = clauses.work();
        decide(not(a), not(b));
        assertEquals(before, clauses.work());
    }
}
