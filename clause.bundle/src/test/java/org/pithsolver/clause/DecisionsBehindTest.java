package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pithsolver.kernel.Atoms.not;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Status;

class DecisionsBehindTest extends StoreFixture {
    private Set<Long> behind(long atom) {
        return setOf(clauses.decisionsBehind(atom));
    }

    @Test
    void anAtomRestsOnTheDecisionsThatItsReasonsLeadTo() {
        add(not(a), d);
        add(not(d), not(c), e);
        decide(a, b, c);
        assertEquals(setOf(a, c), behind(e));
        assertEquals(setOf(b), behind(b));
    }

    @Test
    void aFactOfTheRootRestsOnNone() {
        add(a);
        decide(b);
        assertEquals(setOf(), behind(a));
    }

    @Test
    void aDecidedBoundIsGivenAsItWasDecided() {
        int x = engine.newPair(0, 9);
        add(le(x, 1), a);
        decide(ge(x, 4), ge(x, 7));
        assertEquals(setOf(ge(x, 4)), behind(a));
    }

    @Test
    void aConflictRestsOnTheDecisionsThatMetInIt() {
        add(not(a), d);
        forbid(d, c);
        assertEquals(Status.FAILED, decide(a, b, c));
        assertEquals(setOf(a, c), behind(Atoms.FALSE));
    }

    @Test
    void aDecisionThatWasFalseAlreadyIsAmongThoseBehindItsConflict() {
        add(not(a), c);
        assertEquals(Status.FAILED, decide(a, b, not(c)));
        assertEquals(setOf(a, not(c)), behind(Atoms.FALSE));
    }

    @Test
    void belowAGuardEverythingRestsOnThatToo() {
        engine.pushGuard();
        engine.propagate();
        decide(a);
        assertEquals(setOf(engine.guard(), a), behind(a));
    }
}
