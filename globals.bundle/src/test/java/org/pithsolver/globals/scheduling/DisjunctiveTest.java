package org.pithsolver.globals.scheduling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Engine;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class DisjunctiveTest {
    private static boolean apart(Arguments v, boolean strict) {
        long[] s = v.integers(0);
        long[] d = v.integers(1);
        for (int i = 0; i < s.length; i++) {
            for (int j = 0; j < i; j++) {
                boolean exempt = (v.arity() > 2 && !(v.bools(2)[i] && v.bools(2)[j])) || (!strict && d[i] * d[j] == 0);
                if (!exempt && s[i] + d[i] > s[j] && s[j] + d[j] > s[i]) {
                    return false;
                }
            }
        }
        return Arrays.stream(d).allMatch(length -> length >= 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "_strict", "_opt", "_strict_opt"})
    void everyFormKeepsExactlyItsSolutions(String form) {
        ConstraintCheck.of("pith_disjunctive" + form, c -> {
                    int n = c.between(0, 4);
                    Operand[] starts = c.oneIn(8) ? c.many(n, c::wideInt) : Draw.starts(c, n);
                    c.rationed().args(starts, c.oneIn(8) ? c.many(n, c::anyInt) : Draw.sizes(c, n, 3));
                    if (form.endsWith("opt")) {
                        c.args(Draw.presence(c, n));
                    }
                })
                .holds(v -> apart(v, form.contains("strict")))
                .cases(60)
                .run();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFiltersExplainThemselvesWithoutOrderBooleans(boolean strict) {
        ConstraintCheck.ofRaw("unary", Draw::disjunctive, call -> () -> {
                    Engine engine = call.engine();
                    Tasks tasks = new Tasks(call.intVars(0), call.intVars(1), call.intVars(1), call.atoms(2))
                            .withUnitHeights(engine);
                    call.post(new EdgeFinding(engine, tasks, 0));
                    call.post(new NotLast(engine, tasks, 0));
                    call.post(new DetectablePrecedences(engine, tasks, strict, 0));
                })
                .holds(v -> apart(v, strict))
                .cases(150)
                .run();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTaskThatCannotFitAmongOthersGoesAfterThem(boolean learning) {
        try (Services services = Platform.local().lease()) {
            Program space = services.best(Concretizer.class).create(services, learning, 0);
            IntVar[] s = {space.newInt(4, 26), space.newInt(13, 22), space.newInt(5, 22), space.newInt(14, 22)};
            space.engine().enforce(() -> space.post("pith_disjunctive", s, new long[] {12, 5, 3, 5}));
            assertEquals(23, s[0].min());
        }
    }

    @Test
    void aRankingSortsKeysThatHaveAllMoved() {
        long[] keys = new SplittableRandom(1).longs(500, -100, 100).toArray();
        long[] ranked = Arrays.stream(new Ranking(keys).sorted())
                .mapToLong(i -> keys[i])
                .toArray();
        assertArrayEquals(Arrays.stream(keys).sorted().toArray(), ranked);
    }
}
