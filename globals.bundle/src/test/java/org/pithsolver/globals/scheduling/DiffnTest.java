package org.pithsolver.globals.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.testkit.ConstraintCheck;

class DiffnTest {
    @ParameterizedTest
    @ValueSource(strings = {"pith_diffn", "pith_diffn_nonstrict"})
    void rectanglesKeepApart(String name) {
        ConstraintCheck.of(name, Draw::rectangles).cases(80).run();
    }

    @Test
    void theCheckAgreesWithAComparisonOfAllPairs() {
        ConstraintCheck.of("pith_diffn", Draw::rectangles)
                .holds(v -> {
                    boolean apart = true;
                    for (int i = 0; i < v.length(0); i++) {
                        for (int j = 0; j < i; j++) {
                            apart &= isApart(v.integers(0), v.integers(2), i, j)
                                    || isApart(v.integers(1), v.integers(3), i, j);
                        }
                    }
                    return apart;
                })
                .cases(30)
                .run();
    }

    private static boolean isApart(long[] origin, long[] size, int i, int j) {
        return origin[i] + size[i] <= origin[j] || origin[j] + size[j] <= origin[i];
    }

    @Test
    void valuesNearTheLimitsDoNotWrap() {
        ConstraintCheck.of(
                        "pith_diffn",
                        c -> c.args(
                                c.many(2, c::wideInt),
                                c.many(2, c::wideInt),
                                c.many(2, c::wideInt),
                                c.many(2, c::wideInt)))
                .cases(40)
                .run();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 16})
    void thePairwiseFilterExplainsItselfWithOrWithoutItsTree(int leafSize) {
        Signature nonStrict = new DiffnProvider().signatures().get(1);
        ConstraintCheck.ofRaw("non_overlap", Draw::rectangles, call -> {
                    IntVar[] origin = new IntVar[2 * call.length(0)];
                    IntVar[] size = new IntVar[origin.length];
                    long[] solid = new long[origin.length];
                    for (int side = 0; side < origin.length; side++) {
                        origin[side] = call.intVars(side & 1)[side / 2];
                        size[side] = call.intVars(2 + (side & 1))[side / 2];
                        solid[side] = size[side].ne(0);
                    }
                    return new NonOverlap(call.engine(), origin, size, solid, leafSize);
                })
                .holds(v -> new DiffnProvider()
                        .holds(new Arguments(
                                nonStrict,
                                boxed(v.integers(0)),
                                boxed(v.integers(1)),
                                boxed(v.integers(2)),
                                boxed(v.integers(3)))))
                .asStrongAsFresh()
                .run();
    }

    @Test
    void theTreeReachesTheSameBoundsAsAScanOfAllPairs() {
        int sides = 120;
        IntVar[] indexed = loose(sides, 4);
        IntVar[] scanned = loose(sides, sides);
        List<IntVar[]> both = List.of(indexed, scanned);
        Engine engine = indexed[0].engine();
        SplittableRandom random = new SplittableRandom(1);
        int failures = 0;
        for (int step = 0; step < 20_000; step++) {
            int side = random.nextInt(sides);
            long bound = indexed[side].min() + random.nextInt(3);
            for (IntVar[] origin : both) {
                origin[0].engine().decide(origin[side].le(bound));
            }
            assertEquals(scanned[0].engine().isFailed(), engine.isFailed());
            if (engine.isFailed() || engine.level() > 400) {
                failures += engine.isFailed() ? 1 : 0;
                int level = random.nextInt(10) == 0 ? random.nextInt(engine.level()) : engine.level() - 1;
                both.forEach(origin -> origin[0].engine().backtrackTo(level));
            }
            for (int other = 0; other < sides; other++) {
                assertEquals(scanned[other].min(), indexed[other].min());
                assertEquals(scanned[other].max(), indexed[other].max());
            }
        }
        assertTrue(failures > 20);
    }

    /** Posts rectangles in a narrow strip on an engine of their own, and returns their origins. */
    private static IntVar[] loose(int sides, int leafSize) {
        Engine engine = new Engine(false);
        IntVar[] origin = new IntVar[sides];
        IntVar[] size = new IntVar[sides];
        for (int side = 0; side < sides; side++) {
            origin[side] = IntVar.create(engine, IntSet.range(0, side % 2 == 0 ? 8 : 70), (unused, values) -> {
                throw new AssertionError("the filter makes no hole");
            });
            size[side] = IntVar.constant(engine, 1 + side * 7 % 5);
        }
        engine.add(new NonOverlap(engine, origin, size, Tasks.allPresent(sides), leafSize));
        return origin;
    }

    private static Object[] boxed(long[] values) {
        return Arrays.stream(values).boxed().toArray();
    }
}
