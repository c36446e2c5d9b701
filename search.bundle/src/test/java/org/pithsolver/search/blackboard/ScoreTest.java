package org.pithsolver.search.blackboard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Program;
import org.pithsolver.kernel.ObjectiveValue;
import org.pithsolver.search.fake.Boards;
import org.pithsolver.search.fake.FakeServices;

class ScoreTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theDirectionSaysWhichIsBetter(boolean maximize) {
        Score low = new Score(1L, maximize);
        Score high = new Score(2L, maximize);
        assertEquals(maximize, Score.beats(high, low));
        assertEquals(!maximize, Score.beats(low, high));
        assertEquals(maximize, low.isImprovedBy(high));
        assertFalse(Score.beats(low, low) || low.isImprovedBy(low));
    }

    @Test
    void integersThatNoDoubleTellsApartAreComparedExactly() {
        assertTrue(Score.beats(Boards.cost(1L << 60), Boards.cost((1L << 60) + 1)));
    }

    @Test
    void anIntegerComparesWithAReal() {
        assertTrue(Score.beats(new Score(2.5, false), Boards.cost(3)));
        assertEquals(0, new Score(3.0, false).compareTo(Boards.cost(3)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aScoreComparesWithADomainsValueFromEitherSide(boolean maximize) {
        Program program = FakeServices.load(new FlatModel(), false);
        ObjectiveValue five = program.domain(Sort.INT)
                .objective(program.newInt(5, 5), maximize)
                .value();
        for (long value = 4; value <= 6; value++) {
            Score score = new Score(value, maximize);
            assertEquals(value == (maximize ? 6 : 4), Score.beats(score, five));
            assertEquals(value == (maximize ? 4 : 6), Score.beats(five, score));
        }
    }
}
