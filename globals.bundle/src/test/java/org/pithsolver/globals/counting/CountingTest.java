package org.pithsolver.globals.counting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class CountingTest {
    private static final Limits NO_FLAGS = new Limits(0, 0, 1000);
    private static final List<Limits> BOTH = List.of(Limits.DEFAULT, NO_FLAGS);

    @Test
    void countOfAKnownValueIsDomainConsistent() {
        for (Limits limits : BOTH) {
            ConstraintCheck.of(
                            "pith_count",
                            c -> c.args(c.intVars(c.between(0, 5), -1, 2), c.between(-1, 2), c.intVar(-1, 5)))
                    .provider(new CountProvider(limits))
                    .consistency(Consistency.DOMAIN)
                    .asStrongAsFresh()
                    .cases(60)
                    .run();
        }
    }

    @Test
    void countOfAVariableIsRight() {
        ConstraintCheck.of("pith_count", c -> c.args(c.many(c.between(0, 4), c::anyInt), c.anyInt(), c.intVar(0, 3)))
                .cases(50)
                .run();
    }

    @Test
    void countsOfOneArrayShareAPropagatorAndStayRight() {
        ConstraintCheck.ofRaw("magic", c -> c.args(c.intVars(c.between(4, 5), 0, 3)), call -> () -> {
                    IntVar[] x = call.intVars(0);
                    CountGroups groups = new CountGroups();
                    for (int value = 0; value <= x.length; value++) {
                        groups.add(x.clone(), value % x.length, x[value % x.length], NO_FLAGS);
                    }
                })
                .holds(v -> {
                    long[] x = v.integers(0);
                    return LongStream.range(0, x.length)
                            .allMatch(value -> x[(int) value]
                                    == Arrays.stream(x).filter(e -> e == value).count());
                })
                .run();
    }

    @Test
    void amongIsDomainConsistent() {
        ConstraintCheck.of(
                        "pith_among", c -> c.args(c.intVar(-1, 4), c.intVars(c.between(0, 4), -2, 3), c.subset(-2, 3)))
                .consistency(Consistency.DOMAIN)
                .run();
    }

    @Test
    void nvalueIsRightWithAndWithoutFlags() {
        for (Limits limits : BOTH) {
            ConstraintCheck.of(
                            "pith_nvalue",
                            c -> c.args(
                                    c.intVar(0, 5),
                                    c.many(c.between(0, 5), () -> c.oneIn(4) ? c.anyInt() : c.intVar(-1, 2))))
                    .provider(new NValueProvider(limits))
                    .cases(60)
                    .run();
        }
    }

    @Test
    void variablesMayReachDifferentWordsOfALongCover() {
        for (Limits limits : BOTH) {
            ConstraintCheck.of("pith_global_cardinality_low_up", c -> {
                        long[] lows = new long[140];
                        long[] highs = c.integers(lows.length, 1, 2);
                        lows[c.between(62, 65)] = c.between(0, 1);
                        Operand[] x = c.many(c.between(1, 5), () -> {
                            int from = c.oneIn(4) ? c.between(125, 139) : c.between(60, 65);
                            return c.intVar(from, from + 2);
                        });
                        c.rationed().args(x, LongStream.range(0, lows.length).toArray(), lows, highs);
                    })
                    .provider(new CardinalityProvider(limits))
                    .cases(20)
                    .run();
        }
    }

    @Test
    void nvalueIsRightWhenItSeldomSeeksDisjointRanges() {
        ConstraintCheck.ofRaw(
                        "distinct_values",
                        c -> c.rationed().args(c.intVar(0, 6), c.intVars(c.between(0, 6), -1, 3)),
                        call -> new DistinctValues(call.intVar(0), call.intVars(1), new Backoff(100_000)))
                .holds(v -> Arrays.stream(v.integers(1)).distinct().count() == v.integer(0))
                .run();
    }

    private static void limited(Case c, boolean repeats) {
        long scale = new long[] {1, 1, 2, 400_000_000}[c.between(0, 3)];
        Operand[] x = c.many(c.between(0, 6), () -> c.intVar(-1, 3).affine(scale, 0));
        long[] cover = repeats
                ? c.integers(c.between(0, 4), -1, 3)
                : LongStream.rangeClosed(-1, 3).filter(v -> !c.oneIn(4)).toArray();
        cover = Arrays.stream(cover).map(v -> v * scale).toArray();
        if (scale == 1 && c.oneIn(3)) {
            cover = LongStream.concat(LongStream.rangeClosed(-64, -2), Arrays.stream(cover))
                    .toArray();
        }
        long[] low = Arrays.stream(cover)
                .map(v -> v < -1 && scale == 1 ? 0 : c.between(-1, 4) / 2)
                .toArray();
        long[] high = Arrays.stream(low).map(v -> v + c.between(0, 2)).toArray();
        c.args(x, cover, low, high);
    }

    @Test
    void cardinalityWithLimitsIsDomainConsistentOnRequest() {
        for (String name : List.of("pith_global_cardinality_low_up", "pith_global_cardinality_low_up_closed")) {
            ConstraintCheck.of(name, c -> limited(c.annotate("domain"), c.oneIn(5)))
                    .provider(new CardinalityProvider(NO_FLAGS))
                    .consistency(Consistency.DOMAIN)
                    .run();
        }
    }

    @Test
    void cardinalityWithLimitsIsRightByDefault() {
        ConstraintCheck.of("pith_global_cardinality_low_up", c -> limited(c.rationed(), c.oneIn(5)))
                .cases(50)
                .run();
    }

    @Test
    void cardinalityWithVariableCountsIsRight() {
        for (String name : List.of("pith_global_cardinality", "pith_global_cardinality_closed")) {
            for (Limits limits : BOTH) {
                ConstraintCheck.of(name, c -> {
                            long[] cover = c.oneIn(3)
                                    ? c.integers(c.between(0, 3), 0, 3)
                                    : c.subset(0, 3).union(IntSet.of(1, 2)).toArray();
                            c.args(c.intVars(c.between(0, 4), 0, 3), cover, c.intVars(cover.length, 0, 2));
                            c.rationed().annotate(c.oneIn(2) ? "domain" : "bounds");
                        })
                        .provider(new CardinalityProvider(limits))
                        .cases(40)
                        .run();
            }
        }
    }
}
