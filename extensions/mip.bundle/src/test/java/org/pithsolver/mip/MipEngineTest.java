package org.pithsolver.mip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.mip.linear.RandomModels;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;
import org.pithsolver.search.flat.FlatSolver;

@Timeout(120)
class MipEngineTest {
    private static final int SCALE = Integer.getInteger("pith.testkit.scale", 1);

    private final Services services = Platform.local().lease();

    private FlatResult solve(FlatModel model, String engine) {
        return FlatSolver.solve(services, model, SolveOptions.defaults().withEngine(engine), solution -> true);
    }

    private void assertSameAnswer(FlatModel model, String engine, int seed) {
        FlatResult expected = solve(model, "cp");
        FlatResult actual = solve(model, engine);
        assertEquals(expected.outcome(), actual.outcome(), "seed " + seed);
        assertEquals(
                expected.solution().flatMap(FlatSolution::objective),
                actual.solution().flatMap(FlatSolution::objective),
                "seed " + seed);
    }

    /** Rows that a hidden point nearly meets, so that most models have solutions and some have none. */
    private static FlatModel linear(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        FlatModel model = new FlatModel();
        long[] hidden = random.longs(4 + random.nextInt(5), -4, 7).toArray();
        List<Term> x = new ArrayList<>();
        for (int i = 0; i < hidden.length; i++) {
            x.add(model.newVariable(Sort.INT, IntSet.range(-4, 6)));
        }
        for (int row = 3 + random.nextInt(4); row > 0; row--) {
            long[] weights = random.longs(hidden.length, -9, 10).toArray();
            long limit = random.nextInt(-4, 5);
            for (int i = 0; i < hidden.length; i++) {
                limit += weights[i] * hidden[i];
            }
            String name = List.of("int_lin_le", "int_lin_le", "int_lin_eq", "int_lin_ne")
                    .get(random.nextInt(4));
            model.add(name, new IntArray(weights), new TermArray(x), Constant.of(limit));
        }
        FlatVar objective = model.newVariable(Sort.INT, null);
        long[] costs = random.longs(hidden.length + 1, -50, 51).toArray();
        costs[hidden.length] = -1;
        x.add(objective);
        model.add("int_lin_eq", new IntArray(costs), new TermArray(x), Constant.of(0));
        if (random.nextBoolean()) {
            model.minimize(objective);
        } else {
            model.maximize(objective);
        }
        return model;
    }

    @Test
    void randomLinearModelsHaveTheSameOptimumOnBothEngines() {
        for (int seed = 0; seed < 40 * SCALE; seed++) {
            assertSameAnswer(linear(seed), "mip", seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp+mip", "cp,mip", "mip,cp", "mip:5,cp+mip"})
    void combinationsFindTheSameOptimum(String engine) {
        for (int seed = 100; seed < 100 + 6 * SCALE; seed++) {
            assertSameAnswer(linear(seed), engine, seed);
        }
    }

    @Test
    void randomMixedModelsHaveTheSameSolutionsAndOptimumOnBothEngines() {
        List<Signature> signatures = RandomModels.covered(services);
        for (int seed = 0; seed < 30 * SCALE; seed++) {
            RandomModels draw = new RandomModels(seed);
            Random random = new Random(seed);
            draw.add(signatures.get(random.nextInt(signatures.size())));
            draw.add(signatures.get(random.nextInt(signatures.size())));
            FlatModel model = draw.add(signatures.get(random.nextInt(signatures.size())));
            if (seed % 5 == 0) {
                assertEquals(
                        RandomModels.solutions(services, model, "cp"),
                        RandomModels.solutions(services, model, seed % 2 == 0 ? "mip" : "mip,cp"),
                        "seed " + seed);
            }
            model.maximize(model.variables().get(0));
            assertSameAnswer(model, "mip", seed);
        }
    }

    @Test
    void aTimeLimitStopsAHardSolveWithNoProof() {
        Random random = new Random(1);
        FlatModel model = new FlatModel();
        List<Term> x = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            x.add(model.newVariable(Sort.INT, IntSet.range(0, 1)));
        }
        for (int row = 0; row < 7; row++) {
            long[] weights = random.longs(x.size(), 0, 100).toArray();
            long half = Arrays.stream(weights).sum() / 2;
            model.add("int_lin_eq", new IntArray(weights), new TermArray(x), Constant.of(half));
        }
        SolveOptions options = SolveOptions.defaults().withEngine("mip").withTimeLimit(Duration.ofMillis(1500));
        assertEquals(
                Outcome.UNKNOWN,
                FlatSolver.solve(services, model, options, solution -> true).outcome());
    }
}
