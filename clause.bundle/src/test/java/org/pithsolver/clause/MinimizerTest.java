package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pithsolver.kernel.Atoms.not;

import org.junit.jupiter.api.Test;
import org.pithsolver.kernel.Reasons;

class MinimizerTest extends StoreFixture {
    @Test
    void anAtomThatOthersImplyIsLeftOutHoweverIndirectly() {
        add(not(a), b);
        add(not(b), c);
        add(not(c), d);
        forbid(a, d, e);
        analyzeAfter(a, e);
        assertEquals(setOf(not(a), not(e)), learnt());
    }

    @Test
    void anAtomStaysIfItAlsoRestsOnADecisionOutsideTheClause() {
        add(not(a), not(b), c);
        forbid(b, c, e);
        analyzeAfter(a, b, e);
        assertEquals(setOf(not(b), not(c), not(e)), learnt());
        assertEquals(2, clauses.learntLbd());
    }

    @Test
    void aBoundExcusesWhatAWeakerOneImplied() {
        int x = engine.newPair(0, 9);
        add(le(x, 2), a);
        forbid(ge(x, 5), a, e);
        analyzeAfter(ge(x, 5), e);
        assertEquals(setOf(le(x, 4), not(e)), learnt());
    }

    @Test
    void aBoundDoesNotExcuseTheAtomThatRaisedIt() {
        int x = engine.newPair(0, 9);
        add(not(a), b);
        add(not(a), ge(x, 1));
        add(le(x, 0), c);
        add(not(c), ge(x, 2));
        forbid(b, c, ge(x, 2), e);
        analyzeAfter(a, e);
        assertEquals(setOf(not(b), not(c), not(e)), learnt());
    }

    @Test
    void aLazyReasonIsFollowedToo() {
        int explainer = ledger.register((needed, payload, premises) -> premises.add(a));
        forbid(a, b, e);
        decide(a);
        engine.enforce(b, Reasons.lazy(explainer, 0));
        analyzeAfter(e);
        assertEquals(setOf(not(a), not(e)), learnt());
    }
}
