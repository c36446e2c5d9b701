package org.pithsolver.systest.minizinc;

import org.junit.jupiter.api.Test;

/** Compares the set globals and builtins, through MiniZinc, with its own decompositions. */
class SetGlobalsTest {
    private static String set(Draw d) {
        return d.variable("set of " + d.oneOf("0..2", "1..3", "{1, 3}"));
    }

    private static String sets(Draw d, int count) {
        d.declare("array[1.." + count + "] of var set of -1..4: sets = " + d.list(count, () -> set(d)) + ";");
        return "sets";
    }

    @Test
    void disjointHasTheStandardSolutions() {
        StdComparison.of("disjoint", d -> "disjoint(" + set(d) + ", " + set(d) + ")")
                .handsOver("pith_set_disjoint")
                .run();
    }

    @Test
    void allDisjointHasTheStandardSolutions() {
        StdComparison.of("all_disjoint", d -> "all_disjoint(" + sets(d, d.length(3)) + ")")
                .handsOver("pith_set_all_disjoint")
                .run();
    }

    @Test
    void partitionHasTheStandardSolutions() {
        StdComparison.of(
                        "partition_set",
                        d -> "partition_set(" + sets(d, d.length(3)) + ", " + d.oneOf("1..3", "{1, 3}") + ")")
                .handsOver("pith_set_partition")
                .run();
    }

    @Test
    void intSetChannelHasTheStandardSolutions() {
        StdComparison.of("int_set_channel", d -> {
                    int integers = d.length(3);
                    int count = d.between(2, 3);
                    String sets = d.list(count, () -> d.variable("set of -1..2"));
                    return "int_set_channel(" + d.from(d.between(-1, 0), integers, d.intVars(integers, -1, 3)) + ", "
                            + d.from(d.between(-1, 2), count, sets) + ")";
                })
                .handsOver("pith_set_int_channel")
                .run();
    }

    @Test
    void linkToBooleansHasTheStandardSolutions() {
        StdComparison.of(
                        "link_set_to_booleans",
                        d -> "link_set_to_booleans(" + set(d) + ", " + d.from(d.between(-1, 0), 5, d.boolVars(5)) + ")")
                .handsOver("pith_set_link_booleans")
                .run();
    }

    @Test
    void precedenceAmongSetsCanStandUnderACondition() {
        StdComparison.of("value_precede", d -> "value_precede(1, 2, " + sets(d, d.between(2, 3)) + ")")
                .cases(2)
                .run();
        StdComparison.of("value_precede_chain", d -> "value_precede_chain([3, 1, 2], " + sets(d, 2) + ")")
                .cases(1)
                .run();
    }

    @Test
    void weightedSumHasTheStandardSolutions() {
        StdComparison.of("sum_set", d -> {
                    int count = d.length(4);
                    return "sum_set(" + d.from(0, count, d.integers(count, 0, 4)) + ", "
                            + d.from(0, count, d.integers(count, -3, 3)) + ", " + set(d) + ", " + d.intVar(-4, 4) + ")";
                })
                .handsOver("pith_set_sum")
                .run();
    }
}
