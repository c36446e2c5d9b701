package org.pithsolver.search.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.search.fake.FakeServices;

class TournamentTest {
    private final Program program = FakeServices.load(new FlatModel(), false);
    private final Engine engine = program.engine();

    private IntVar[] variables(int count) {
        return Stream.generate(() -> program.newInt(0, 5)).limit(count).toArray(IntVar[]::new);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 64, 101})
    void theWinnerIsTheFirstOpenVariableWithTheLowestScoreAsTheSearchGoesBackAndForth(int count) {
        SplittableRandom random = new SplittableRandom(count);
        IntVar[] x = variables(count);
        Tournament tournament = new Tournament(engine, x, i -> (double) x[i].size());
        tournament.start();
        for (int step = 0; step < 500; step++) {
            int winner = tournament.winner();
            IntStream.range(0, count)
                    .filter(i -> !x[i].isFixed())
                    .boxed()
                    .min(Comparator.comparingLong(i -> x[i].size()))
                    .ifPresent(best -> assertEquals(best, winner));
            IntVar chosen = x[random.nextInt(count)];
            if (random.nextInt(20) == 0) {
                engine.backtrackTo(random.nextInt(engine.level() + 1));
            } else if (!chosen.isFixed()) {
                engine.decide(random.nextInt(4) == 0 ? chosen.le(chosen.min()) : chosen.ne(random.nextInt(6)));
            }
        }
    }

    @Test
    void onlyWhatChangedOrWasTouchedIsScoredAgain() {
        IntVar[] x = variables(50);
        double[] scores = new double[x.length];
        Set<Integer> scored = new HashSet<>();
        Tournament tournament = new Tournament(engine, x, i -> {
            scored.add(i);
            return scores[i];
        });
        tournament.start();
        assertEquals(0, tournament.winner());
        scored.clear();
        scores[30] = -1;
        tournament.touch(30);
        engine.decide(x[9].ge(2));
        assertEquals(30, tournament.winner());
        assertEquals(Set.of(9, 30), scored);
    }

    @Test
    void negativeZeroTiesWithZero() {
        Tournament tournament = new Tournament(engine, variables(2), i -> i == 0 ? 0.0 : -0.0);
        tournament.start();
        assertEquals(0, tournament.winner());
    }

    @Test
    void itStopsWhenTheSearchBacktracksOverItsStartAndCanStartAgain() {
        IntVar[] x = variables(3);
        Tournament tournament = new Tournament(engine, x, i -> (double) x[i].size());
        engine.decide(x[2].ge(3));
        tournament.start();
        assertTrue(tournament.isRunning());
        assertEquals(2, tournament.winner());
        engine.backtrackTo(0);
        assertFalse(tournament.isRunning());
        tournament.start();
        assertEquals(0, tournament.winner());
    }
}
