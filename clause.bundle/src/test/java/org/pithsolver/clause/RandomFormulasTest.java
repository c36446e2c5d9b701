package org.pithsolver.clause;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.internal.ClauseStore;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Status;

class RandomFormulasTest {
    private static final int SEEDS = 100;

    private int conflicts;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyFixpointIsThatOfNaivePropagationWhileClausesComeOnAnyLevel(boolean learning) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFormula formula = new RandomFormula(seed, learning);
            Engine engine = formula.engine;
            List<Long> decisions = new ArrayList<>();
            for (int step = 0; step < 80 && !(engine.isFailed() && decisions.isEmpty()); step++) {
                long atom = formula.openAtom();
                if (engine.isFailed() || atom == Atoms.NONE) {
                    conflicts += engine.isFailed() ? 1 : 0;
                    decisions
                            .subList(formula.random.nextInt(Math.max(1, engine.level())), decisions.size())
                            .clear();
                    engine.backtrackTo(decisions.size());
                    engine.propagate();
                } else if (formula.random.nextBoolean()) {
                    formula.addClause(formula.random.nextInt(2, 6));
                } else {
                    decisions.add(atom);
                    engine.decide(atom);
                }
                int[] reached = engine.isFailed() ? null : formula.state();
                assertArrayEquals(formula.closureOf(decisions), reached, "seed " + seed + ", step " + step);
            }
        }
        assertTrue(conflicts > SEEDS, conflicts + " conflicts");
    }

    @Test
    void aSearchThatLearnsShedsAndVivifiesListsTheSolutionsOfBruteForce() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomFormula formula = new RandomFormula(seed, true);
            for (int i = 0; i < 60; i++) {
                formula.addClause(formula.random.nextInt(3, 5));
            }
            enumerate(formula, formula.solutions(), "seed " + seed);
        }
        assertTrue(conflicts > 10 * SEEDS, conflicts + " conflicts");
    }

    /** Strikes each solution off the list and forbids it, until the formula is refuted. */
    private void enumerate(RandomFormula formula, List<int[]> left, String seed) {
        Engine engine = formula.engine;
        while (!engine.isFailed() || learnFromConflict(formula, left, seed)) {
            long atom = formula.openAtom();
            if (engine.isFailed()) {
                continue;
            }
            if (atom == Atoms.NONE) {
                int[] state = formula.state();
                assertTrue(left.removeIf(solution -> Arrays.equals(solution, state)), seed);
                long[] other = IntStream.range(0, state.length)
                        .mapToLong(i -> Atoms.of(i, state[i] + 1))
                        .toArray();
                engine.enforce(() -> formula.store.add(other));
            } else if (formula.random.nextInt(10) == 0) {
                tidy(formula);
            } else {
                engine.decide(atom);
            }
        }
        assertEquals(0, left.size(), seed);
    }

    private static void tidy(RandomFormula formula) {
        if (formula.random.nextBoolean()) {
            formula.store.shed();
        } else {
            formula.engine.backtrackTo(0);
            if (formula.engine.propagate() == Status.SUSPENDED) {
                formula.store.vivify(1000);
            }
        }
    }

    /** Holds what analysis says to the solutions that are left, and goes back to any level that it allows. */
    private boolean learnFromConflict(RandomFormula formula, List<int[]> left, String seed) {
        long[] excuse = LongStream.of(formula.store.decisionsBehind(Atoms.FALSE))
                .map(Atoms::not)
                .toArray();
        assertTrue(left.stream().allMatch(solution -> RandomFormula.satisfies(excuse, solution)), seed);
        int level = formula.store.analyze(atom -> {});
        if (level == ClauseStore.REFUTED) {
            return false;
        }
        conflicts++;
        long[] learnt = StoreFixture.learntBy(formula.store);
        assertTrue(LongStream.of(learnt).allMatch(formula.engine.ledger()::isFalse), seed);
        assertTrue(left.stream().allMatch(solution -> RandomFormula.satisfies(learnt, solution)), seed);
        formula.engine.backtrackTo(
                formula.random.nextBoolean() ? level : formula.random.nextInt(formula.engine.level()));
        formula.store.learn();
        return true;
    }
}
