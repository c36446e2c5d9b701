package org.pithsolver.globals.scheduling;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.testkit.ConstraintCheck;

class DiffnTest {
    @ParameterizedTest
    @ValueSource(strings = {"pith_diffn", "pith_diffn_nonstrict"})
    void rectanglesKeepApart(String name) {
        ConstraintCheck.of(name, Draw::rectangles).cases(80).run();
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

    @Test
    void thePairwiseFilterExplainsItself() {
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
                    return new NonOverlap(call.engine(), origin, size, solid);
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

    private static Object[] boxed(long[] values) {
        return Arrays.stream(values).boxed().toArray();
    }
}
