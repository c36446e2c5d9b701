package org.pithsolver.globals.distinct;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class DistinctTest {
    private static final Limits NO_FLAGS = new Limits(0, 0, 1000);
    private static final Limits ALL_HUGE = new Limits(0, 0, 0);

    /** Variables with few values to spare, which lie side by side, over several words, or far apart. */
    private static Operand[] crowded(Case c) {
        int n = c.between(0, 6);
        int last = Math.max(1, n + c.between(-2, 0));
        long scale = new long[] {1, 1, 1, 29, 300_000_000}[c.between(0, 4)];
        return c.many(n, () -> c.intVar(-1, last).affine(scale, 0));
    }

    @Test
    void allDifferentIsRightByDefault() {
        ConstraintCheck.of("pith_all_different", c -> c.rationed().args(crowded(c)))
                .run();
    }

    @Test
    void allDifferentIsRightByValuesAlone() {
        ConstraintCheck.of("pith_all_different", c -> c.args(crowded(c)).annotate("value_propagation"))
                .provider(new AllDifferentProvider(NO_FLAGS))
                .cases(50)
                .run();
    }

    @Test
    void allDifferentIsBoundsConsistentOnRequest() {
        ConstraintCheck.of("pith_all_different", c -> c.args(crowded(c)).annotate("bounds"))
                .provider(new AllDifferentProvider(NO_FLAGS))
                .consistency(Consistency.BOUNDS)
                .run();
    }

    @Test
    void allDifferentIsDomainConsistentOnRequest() {
        ConstraintCheck.of("pith_all_different", c -> c.args(crowded(c)).annotate("domain"))
                .provider(new AllDifferentProvider(NO_FLAGS))
                .consistency(Consistency.DOMAIN)
                .asStrongAsFresh()
                .run();
    }

    @Test
    void allDifferentIsRightNearTheLimitsOfTheIntegers() {
        ConstraintCheck.of(
                        "pith_all_different",
                        c -> c.args(c.many(c.between(2, 5), c::wideInt)).annotate(c.oneIn(2) ? "domain" : "bounds"))
                .cases(50)
                .run();
    }

    @Test
    void aHugeAllDifferentPrunesLittleButMissesNoClash() {
        ConstraintCheck.of("pith_all_different", c -> c.args(crowded(c)))
                .provider(new AllDifferentProvider(ALL_HUGE))
                .run();
        ConstraintCheck.of("pith_all_different_except_0", c -> c.args(crowded(c)))
                .provider(new AllDifferentProvider(ALL_HUGE))
                .cases(40)
                .run();
    }

    @Test
    void exceptedValuesMayRepeatAndTheRestIsDomainConsistentOnRequest() {
        ConstraintCheck.of(
                        "pith_all_different_except_0", c -> c.args(crowded(c)).annotate("domain"))
                .consistency(Consistency.DOMAIN)
                .cases(50)
                .run();
        ConstraintCheck.of(
                        "pith_all_different_except",
                        c -> c.args(crowded(c), c.subset(-2, 1)).annotate("domain"))
                .consistency(Consistency.DOMAIN)
                .cases(50)
                .run();
    }

    @Test
    void allEqualIsDomainConsistent() {
        ConstraintCheck.of("pith_all_equal", c -> c.args(c.many(c.between(0, 4), c::anyInt)))
                .consistency(Consistency.DOMAIN)
                .run();
    }

    private static void inverse(Case c) {
        int n = c.between(0, 4);
        int fFirst = c.between(-2, 2);
        int gFirst = c.between(-2, 2);
        Operand[] f = c.many(n, () -> index(c, gFirst, n));
        Operand[] g = c.many(c.oneIn(15) ? n + 1 : n, () -> index(c, fFirst, n));
        c.args(f, fFirst, g, gFirst);
    }

    private static Operand index(Case c, int first, int count) {
        return c.oneIn(3)
                ? c.intVar(first, first + count)
                : c.newInt(IntSet.range(first, first + Math.max(1, count - 1)));
    }

    @Test
    void inverseIsDomainConsistentOnRequestAsClausesAndAsAPropagator() {
        for (Limits limits : List.of(Limits.DEFAULT, NO_FLAGS)) {
            ConstraintCheck.of("pith_inverse", c -> inverse(c.annotate("domain")))
                    .provider(new InverseProvider(limits))
                    .consistency(Consistency.DOMAIN)
                    .maxAssignments(70_000)
                    .cases(30)
                    .run();
        }
    }

    @Test
    void inverseIsRightByDefaultAndWhenHuge() {
        for (Limits limits : List.of(Limits.DEFAULT, ALL_HUGE)) {
            ConstraintCheck.of("pith_inverse", c -> inverse(c.rationed()))
                    .provider(new InverseProvider(limits))
                    .maxAssignments(20_000)
                    .cases(30)
                    .run();
        }
    }
}
