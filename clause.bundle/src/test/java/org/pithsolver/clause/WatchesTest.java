package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.kernel.Atoms.not;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Status;

class WatchesTest extends StoreFixture {
    @Test
    void aBinaryClausePrunesEitherAtom() {
        add(a, b);
        assertTrue(follows(b, not(a)));
        assertTrue(follows(a, not(b)));
        assertFalse(follows(b, a));
    }

    @Test
    void aLongClausePrunesWhicheverAtomIsLeftAndNoSooner() {
        long[] atoms = {a, b, c, d, e};
        add(atoms);
        for (long last : atoms) {
            long[] others = LongStream.of(atoms)
                    .filter(atom -> atom != last)
                    .map(Atoms::not)
                    .toArray();
            assertTrue(follows(last, others));
            assertFalse(follows(last, Arrays.copyOf(others, 3)));
        }
    }

    @Test
    void aClauseWhoseAtomsAllFailAtOnceIsAConflict() {
        add(b, c, d);
        for (long atom : new long[] {b, c, d}) {
            add(not(a), not(atom));
        }
        assertEquals(Status.FAILED, decide(a));
    }

    @Test
    void aPruningIsExplainedByTheOtherAtomsOfItsClause() {
        add(a, b, c);
        decide(not(c), not(a));
        Premises premises = new Premises(ledger);
        ledger.explain(ledger.entryOf(b), b, premises);
        assertEquals(2, premises.size());
        assertEquals(setOf(not(a), not(c)), setOf(premises.get(0), premises.get(1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 1000, Atoms.MAX_VALUE})
    void aBoundFiresExactlyTheThresholdsThatItCrossesHoweverWideItsPair(int reach) {
        int x = engine.newPair(-reach, reach);
        int[] thresholds = {1 - reach, -7, -6, 0, 1, 2, 50, reach};
        long[] above = new long[thresholds.length];
        for (int i = 0; i < above.length; i++) {
            above[i] = engine.newFlag();
            add(le(x, thresholds[i] - 1), above[i]);
            add(ge(x, thresholds[i]), not(above[i]));
        }
        for (int bound : thresholds) {
            for (int i = 0; i < above.length; i++) {
                assertEquals(thresholds[i] <= bound, follows(above[i], ge(x, bound)));
                assertEquals(thresholds[i] >= bound, follows(not(above[i]), le(x, bound - 1)));
            }
        }
    }
}
