package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Status;
import org.pithsolver.kernel.Stop;

/** A decision implies a long chain of flags, whose last one contradicts it. */
class AnalysisTest {
    private static final int LENGTH = 10_000;

    private final Engine engine = new Engine(true);
    private final ClauseStore clauses = new WatchedClauseStore(engine);
    private final long decision = engine.newFlag();
    private int involved;

    @BeforeEach
    void meetTheConflict() {
        long last = decision;
        for (int i = 0; i < LENGTH; i++) {
            long next = engine.newFlag();
            clauses.add(Atoms.not(last), next);
            last = next;
        }
        long extra = engine.newFlag();
        clauses.add(Atoms.not(decision), Atoms.not(last), extra);
        clauses.add(Atoms.not(decision), Atoms.not(last), Atoms.not(extra));
        assertEquals(Status.FAILED, engine.decide(decision));
        engine.setPulse(() -> {
            throw new Stop("enough");
        });
    }

    @Test
    void aPulseEndsAnAnalysisAndTheNextIsUnharmed() {
        assertThrows(Stop.class, () -> clauses.analyze(atom -> involved++));
        assertTrue(involved < 200, involved + " atoms");
        engine.setPulse(null);
        assertEquals(0, clauses.analyze(atom -> involved++));
        assertEquals(1, clauses.learntSize());
        assertEquals(Atoms.not(decision), clauses.learntAtom(0));
    }

    @Test
    void aPulseEndsTheSearchForTheDecisionsBehindAConflict() {
        assertThrows(Stop.class, () -> clauses.decisionsBehind(Atoms.FALSE));
    }
}
