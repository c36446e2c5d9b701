package org.pithsolver.set;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;

class OpenAtomsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 40, 65, 97, 300, 1024})
    void itAgreesWithAScanAsTheSearchGoesBackAndForth(int length) {
        SplittableRandom random = new SplittableRandom(length);
        Engine engine = new Engine(true);
        int wide = engine.newPair(0, 9);
        long[] atoms = new long[length];
        for (int i = 0; i < length; i++) {
            atoms[i] = i % 10 == 3 ? Atoms.of(wide, random.nextInt(11)) : engine.newFlag();
        }
        OpenAtoms open = new OpenAtoms(engine, atoms);
        for (int step = 0; step < 5000; step++) {
            int[] expected = IntStream.range(0, length)
                    .filter(i -> engine.ledger().isOpen(atoms[i]))
                    .toArray();
            assertEquals(expected.length, open.count());
            assertEquals(expected.length == 0 ? length : expected[0], open.first());
            assertEquals(expected.length == 0 ? -1 : expected[expected.length - 1], open.last());
            if (expected.length == 0 || (engine.level() > 0 && random.nextInt(length) == 0)) {
                engine.backtrackTo(random.nextInt(engine.level()));
            } else {
                int rank = random.nextInt(expected.length);
                assertEquals(expected[rank], open.withRank(rank));
                engine.decide(random.nextBoolean() ? atoms[expected[rank]] : Atoms.not(atoms[expected[rank]]));
            }
        }
    }

    @Test
    void theCountFollowsAPruningAtOnce() {
        Engine engine = new Engine(true);
        long[] atoms = IntStream.range(0, 300).mapToLong(i -> engine.newFlag()).toArray();
        OpenAtoms open = new OpenAtoms(engine, atoms);
        for (int i = 0; i < atoms.length; i++) {
            engine.ledger().raise(atoms[i], Reasons.GIVEN);
            assertEquals(atoms.length - 1 - i, open.count());
            engine.propagate();
            assertEquals(atoms.length - 1 - i, open.count());
        }
    }
}
