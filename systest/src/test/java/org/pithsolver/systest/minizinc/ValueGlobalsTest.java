package org.pithsolver.systest.minizinc;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ValueGlobalsTest {
    private static String shifted(Draw d, int most, int low, int high) {
        int n = d.length(most);
        return n == 0 ? empty(d) : d.from(d.between(-2, 3), n, d.intVars(n, low, high));
    }

    private static String empty(Draw d) {
        String name = "none" + d.between(0, 1 << 30);
        d.declare("array[1..0] of var 0..1: " + name + ";");
        return name;
    }

    private static String strength(Draw d) {
        return d.oneOf("", " :: domain", " :: bounds");
    }

    private static void compare(String file, String constraint, Function<Draw, String> generator) {
        StdComparison.of(file, generator).handsOver(constraint).run();
    }

    @Test
    void allDifferentAgreesWithItsDecomposition() {
        compare(
                "all_different",
                "pith_all_different",
                d -> "all_different(" + shifted(d, 4, -1, 2) + ")" + strength(d));
        compare(
                "all_different_except_0",
                Workshop.hasCurrentCompiler() ? "pith_all_different_except" : "pith_all_different_except_0",
                d -> "all_different_except_0(" + shifted(d, 4, -1, 2) + ")" + strength(d));
        compare(
                "all_different_except",
                "pith_all_different_except",
                d -> "all_different_except(" + shifted(d, 4, -1, 2) + ", " + d.subset(-1, 1) + ")");
    }

    @Test
    void allEqualAgreesWithItsDecomposition() {
        compare("all_equal", "pith_all_equal", d -> "all_equal(" + shifted(d, 4, -1, 2) + ")");
    }

    @Test
    void inverseAgreesWithItsDecomposition() {
        compare("inverse", "pith_inverse", d -> {
            int n = d.length(3);
            int f = d.between(-1, 2);
            int g = d.between(-1, 2);
            return n == 0
                    ? "inverse(" + empty(d) + ", " + empty(d) + ")"
                    : "inverse(" + d.from(f, n, d.intVars(n, g, g + n)) + ", "
                            + d.from(g, n, d.intVars(n, f, f + n - 1)) + ")" + strength(d);
        });
    }

    @Test
    void theCorrectedReificationsAgreeWithThePlainDecompositions() {
        StdComparison.of("symmetric_all_different", d -> "symmetric_all_different(" + d.intVars(3, 0, 3) + ")")
                .cases(1)
                .run();
        StdComparison.of("sliding_sum", d -> "sliding_sum(1, 3, " + d.between(1, 3) + ", " + shifted(d, 4, -1, 2) + ")")
                .cases(2)
                .run();
    }

    @Test
    void cardinalityAgreesWithItsDecomposition() {
        for (String name : List.of("global_cardinality", "global_cardinality_closed")) {
            compare(name, "pith_" + name, d -> {
                int m = d.between(2, 3);
                return name + "(" + shifted(d, 4, 0, 2) + ", " + d.integers(m, 0, 2) + ", " + d.intVars(m, 0, 3) + ")"
                        + strength(d);
            });
            compare(name, "pith_global_cardinality_low_up", d -> {
                int m = d.between(2, 3);
                return name + "(" + shifted(d, 4, 0, 2) + ", " + d.integers(m, 0, 2) + ", " + d.integers(m, -1, 1)
                        + ", " + d.integers(m, 1, 3) + ")" + strength(d);
            });
        }
    }

    @Test
    void countAgreesWithItsDecomposition() {
        StdComparison.of("count", d -> {
                    String name = d.oneOf("count_eq", "count_neq", "count_geq", "count_gt", "count_leq", "count_lt");
                    String value = d.oneIn(2) ? "1" : d.intVar(0, 2);
                    String count = d.oneIn(3) ? "1" : d.intVar(-1, 3);
                    return name + "(" + shifted(d, 3, 0, 2) + ", " + value + ", " + count + ")";
                })
                .handsOver("pith_count")
                .cases(12)
                .run();
    }

    @Test
    void amongAgreesWithItsDecomposition() {
        compare(
                "among",
                "pith_among",
                d -> "among(" + d.intVar(0, 3) + ", " + shifted(d, 4, 0, 3) + ", " + d.subset(0, 3) + ")");
    }

    @Test
    void nvalueAgreesWithItsDecomposition() {
        compare("nvalue", "pith_nvalue", d -> "nvalue(" + d.intVar(0, 3) + ", " + shifted(d, 4, 0, 3) + ")");
    }

    @Test
    void tableAgreesWithItsDecomposition() {
        compare("table", "pith_table", d -> {
            int n = d.between(2, 3);
            int rows = d.length(9);
            d.declare("array[0.." + (rows - 1) + ", 1.." + n + "] of int: t = array2d(0.." + (rows - 1) + ", 1.." + n
                    + ", " + d.integers(n * rows, 0, 2) + ");");
            return "table(" + d.intVars(n, 0, 3) + ", t)";
        });
        StdComparison.of("table", d -> {
                    int rows = d.between(2, 5);
                    return "table(" + d.from(0, 3, d.boolVars(3)) + ", array2d(1.." + rows + ", 0..2, "
                            + d.list(3 * rows, () -> d.oneOf("true", "false")) + "))";
                })
                .handsOver("pith_table_bool")
                .run();
    }

    @Test
    void regularAgreesWithItsDecomposition() {
        StdComparison.of("regular", d -> {
                    String word = shifted(d, 5, 0, 3);
                    // With a set of symbols, the decomposition is undefined on an empty word.
                    String symbols = word.startsWith("none") ? "3" : d.oneOf("3", "0..2");
                    String columns = symbols.equals("3") ? "1..3" : symbols;
                    return "regular(" + word + ", 3, " + symbols + ", array2d(1..3, " + columns + ", "
                            + d.integers(9, 0, 3) + "), " + d.between(1, 3) + ", {2} union " + d.subset(1, 3) + ")";
                })
                .handsOver("pith_regular")
                .cases(6)
                .run();
    }

    @Test
    void mddAgreesWithItsDecomposition() {
        Function<Draw, String> arguments = d -> {
            String cut = d.subset(0, 2);
            return "(" + d.intVars(3, 0, 3) + ", 5, [1, 2, 2, 3, 3], 8, [1, 1, 2, 2, 3, 3, 4, 5], [{0, 3}, {1}, " + cut
                    + ", 0..3 diff " + cut + ", {1, 2}, {3}, " + d.subset(0, 3)
                    + ", {0, 2}], [2, 3, 4, 5, 4, 5, 0, 0])";
        };
        compare("mdd", "pith_mdd", d -> "mdd" + arguments.apply(d));
        StdComparison.of("mdd_nondet", d -> "mdd_nondet" + arguments.apply(d))
                .handsOver("pith_mdd")
                .cases(2)
                .run();
    }
}
