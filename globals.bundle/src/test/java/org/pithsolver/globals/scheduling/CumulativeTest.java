package org.pithsolver.globals.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class CumulativeTest {
    /** MiniZinc's definition, at every time at which a task starts. */
    private static boolean fits(Arguments v) {
        long[] s = v.integers(0);
        long[] d = v.integers(1);
        long[] r = v.integers(2);
        for (int j = 0; j < s.length; j++) {
            long taken = 0;
            for (int i = 0; i < s.length; i++) {
                taken += (v.arity() == 4 || v.bools(4)[i]) && s[i] <= s[j] && s[j] < s[i] + d[i] ? r[i] : 0;
            }
            if (taken > v.integer(3) || d[j] < 0 || r[j] < 0) {
                return false;
            }
        }
        return true;
    }

    private static Tasks tasks(Call call) {
        return new Tasks(call.intVars(0), call.intVars(1), call.intVars(2), call.atoms(4));
    }

    @Test
    void tasksAreSweptThoughOthersLieFarAway() {
        ConstraintCheck.of("pith_cumulative", c -> {
                    Operand[] starts = new Operand[68];
                    for (int i = 0; i < starts.length; i++) {
                        starts[i] = i % 64 < 2 ? c.intVar(i / 64, 4) : Operand.constant(Sort.INT, 20L + 3 * i);
                    }
                    c.rationed().args(starts, c.integers(starts.length, 1, 3), c.integers(starts.length, 1, 2), 3);
                })
                .cases(10)
                .run();
    }

    @Test
    void cumulativeKeepsExactlyItsSolutions() {
        ConstraintCheck.of("pith_cumulative", c -> {
                    int n = c.between(0, 5);
                    c.rationed().args(Draw.starts(c, n), Draw.sizes(c, n, 4), Draw.sizes(c, n, 3), c.intVar(-1, 5));
                })
                .holds(CumulativeTest::fits)
                .run();
    }

    @Test
    void optionalTasksTakeRoomOnlyIfPresent() {
        ConstraintCheck.of("pith_cumulative_opt", c -> Draw.cumulative(c.rationed()))
                .holds(CumulativeTest::fits)
                .run();
    }

    @Test
    void valuesNearTheLimitsDoNotWrap() {
        ConstraintCheck.of("pith_cumulative", c -> {
                    int n = c.between(1, 3);
                    c.rationed().args(c.many(n, c::wideInt), c.many(n, c::wideInt), c.many(n, c::wideInt), c.wideInt());
                })
                .holds(CumulativeTest::fits)
                .run();
    }

    @Test
    void theTimeTableAloneDecidesAndLosesNothingByBeingIncremental() {
        ConstraintCheck.ofRaw(
                        "time_table",
                        Draw::cumulative,
                        call -> new TimeTable(call.engine(), tasks(call), call.intVar(3)))
                .holds(CumulativeTest::fits)
                .asStrongAsFresh()
                .cases(200)
                .run();
    }

    @Test
    void longSegmentsAreCrossedInOneExplainedStep() {
        ConstraintCheck.ofRaw(
                        "time_table",
                        c -> c.args(
                                new Operand[] {c.intVar(0, 3), c.intVar(0, 4), c.newInt(IntSet.range(-1, 16))},
                                new long[] {c.between(8, 12), c.between(6, 12), c.between(1, 2)},
                                c.integers(3, 1, 2),
                                c.between(2, 4),
                                Draw.presence(c, 3)),
                        call -> new TimeTable(call.engine(), tasks(call), call.intVar(3)))
                .holds(CumulativeTest::fits)
                .cases(40)
                .run();
    }

    @Test
    void edgeFindingExplainsItself() {
        ConstraintCheck.ofRaw("edge_finding", Draw::cumulative, call -> () -> {
                    call.post(new TimeTable(call.engine(), tasks(call), call.intVar(3)));
                    call.post(new TimeTableEdgeFinding(call.engine(), tasks(call), call.intVar(3), 0));
                })
                .holds(CumulativeTest::fits)
                .cases(200)
                .run();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTaskLeavesAWindowThatOthersFillThoughNoneHasACompulsoryPart(boolean learning) {
        try (Services services = Platform.local().lease()) {
            Program space = services.best(Concretizer.class).create(services, learning, 0);
            IntVar[] s = {
                space.newInt(0, 2), space.newInt(0, 2), space.newInt(0, 2), space.newInt(0, 2), space.newInt(0, 1 << 30)
            };
            long[] durations = {2, 2, 2, 2, 3};
            space.engine().enforce(() -> space.post("pith_cumulative", s, durations, new long[] {1, 1, 1, 1, 1}, 2L));
            assertEquals(4, s[4].min());
        }
    }
}
