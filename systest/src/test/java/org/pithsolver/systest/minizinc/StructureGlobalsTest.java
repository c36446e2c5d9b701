package org.pithsolver.systest.minizinc;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureGlobalsTest {
    /** Returns an array with its index set moved, or a declared empty one, since {@code []} has no type. */
    private static String array(Draw d, int first, int count, String type, String elements) {
        if (count > 0) {
            return d.from(first, count, elements);
        }
        String name = "none" + d.between(0, 1 << 30);
        d.declare("array[1..0] of " + type + ": " + name + " = [];");
        return name;
    }

    private static String variables(Draw d, int first, int count, int low, int high) {
        return array(d, first, count, "var int", d.intVars(count, low, high));
    }

    private static String numbers(Draw d, int first, int count, int low, int high) {
        return array(d, first, count, "int", d.integers(count, low, high));
    }

    private static String sequence(Draw d, String type, int count) {
        int first = d.between(-2, 3);
        return type.equals("int")
                ? variables(d, first, count, -1, 1)
                : array(d, first, count, "var bool", d.boolVars(count));
    }

    /** Returns durations, heights or sides, of which some vary and some are zero. */
    private static String sizes(Draw d, int first, int count) {
        return array(
                d,
                first,
                count,
                "var int",
                d.list(count, () -> d.oneIn(3) ? d.intVar(0, 2) : d.oneOf("0", "1", "2", "2")));
    }

    private static String starts(Draw d, String file, int first, int count) {
        if (!file.endsWith("opt")) {
            return variables(d, first, count, -1, 2);
        }
        String optional =
                d.list(count, () -> "if " + d.variable("bool") + " then " + d.intVar(1, 3) + " else <> endif");
        return array(d, first, count, "var opt int", optional);
    }

    private static void compare(String file, Function<Draw, String> generator) {
        StdComparison.of(file, generator).handsOver("pith_" + file).run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cumulative", "cumulative_opt"})
    void cumulativeAgreesWithItsDecomposition(String file) {
        compare(file, d -> {
            int n = d.length(3);
            int first = d.between(-2, 3);
            return "cumulative(" + starts(d, file, first, n) + ", " + sizes(d, first, n) + ", " + sizes(d, first, n)
                    + ", " + d.intVar(1, 3) + ")";
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"disjunctive", "disjunctive_strict", "disjunctive_opt", "disjunctive_strict_opt"})
    void disjunctiveAgreesWithItsDecomposition(String file) {
        compare(file, d -> {
            int n = d.length(3);
            int first = d.between(-2, 3);
            return file.replace("_opt", "") + "(" + starts(d, file, first, n) + ", " + sizes(d, first, n) + ")";
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"diffn", "diffn_nonstrict"})
    void diffnAgreesWithItsDecomposition(String file) {
        compare(file, d -> {
            int n = d.length(3);
            int first = d.between(-2, 3);
            return file + "(" + variables(d, first, n, -1, 1) + ", " + variables(d, first, n, 0, 1) + ", "
                    + sizes(d, first, n) + ", " + sizes(d, first, n) + ")";
        });
    }

    /** Their decompositions are undefined on an empty array. */
    @ParameterizedTest
    @ValueSource(strings = {"circuit", "subcircuit"})
    void circuitsAgreeWithTheirDecompositions(String file) {
        StdComparison.of(file, d -> {
                    int n = Math.max(1, d.length(5));
                    int first = d.between(-2, 3);
                    return file + "(" + variables(d, first, n, first - 1, first + n) + ")";
                })
                .handsOver("pith_" + file)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bin_packing", "bin_packing_capa", "bin_packing_load"})
    void binPackingAgreesWithItsDecomposition(String file) {
        compare(file, d -> {
            int n = d.length(4);
            int first = d.between(-2, 3);
            int firstBin = d.between(-1, 2);
            String bins = switch (file) {
                case "bin_packing" -> Integer.toString(d.between(2, 4));
                case "bin_packing_capa" -> numbers(d, firstBin, 3, 0, 5);
                default -> variables(d, firstBin, 3, 0, 4);
            };
            return file + "(" + bins + ", " + variables(d, first, n, firstBin - 1, firstBin + 2) + ", "
                    + numbers(d, first, n, 0, 3) + ")";
        });
    }

    @Test
    void knapsackAgreesWithItsDecomposition() {
        compare("knapsack", d -> {
            int n = d.length(4);
            int first = d.between(-2, 3);
            return "knapsack(" + numbers(d, first, n, 0, 4) + ", " + numbers(d, first, n, 0, 3) + ", "
                    + variables(d, first, n, -1, 1) + ", " + d.intVar(-1, 5) + ", " + d.intVar(0, 4) + ")";
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "bool"})
    void lexicographicOrdersAgreeWithTheirDecompositions(String type) {
        for (String file : List.of("lex_less", "lex_lesseq")) {
            compare(
                    file,
                    d -> file + "(" + sequence(d, type, d.length(3)) + ", " + sequence(d, type, d.between(1, 3)) + ")");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "bool"})
    void monotoneSequencesAgreeWithTheirDecompositions(String type) {
        for (String file : List.of("increasing", "decreasing")) {
            // MiniZinc 2.10 takes decreasing integers for optional ones, and writes the chain itself.
            boolean isChain = file.equals("decreasing") && type.equals("int") && Workshop.hasCurrentCompiler();
            StdComparison.of(file, d -> file + "(" + sequence(d, type, d.length(4)) + ")")
                    .handsOver(isChain ? "int_lin_le" : "pith_increasing_" + type)
                    .run();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "bool"})
    void extremePlacesAgreeWithTheirDecompositions(String type) {
        for (String extreme : List.of("max", "min")) {
            compare("arg_" + extreme, d -> {
                d.declare("include \"arg_max.mzn\";"); // arg_min.mzn uses it without saying so
                String x = sequence(d, type, d.length(4));
                String place = d.intVar(-3, 7);
                // The standard predicate does not keep the place within the index set, so this does.
                return d.oneIn(2)
                        ? "arg_" + extreme + "(" + x + ") = " + place
                        : extreme + "imum_arg(" + x + ", " + place + ") /\\ " + place + " in index_set(" + x + ")";
            });
        }
    }

    @Test
    void precedencesAgreeWithTheirDecompositions() {
        compare(
                "value_precede",
                d -> "value_precede(" + d.between(-1, 1) + ", " + d.between(-1, 1) + ", "
                        + sequence(d, "int", d.length(4)) + ")");
        compare(
                "value_precede_chain",
                d -> "value_precede_chain(" + d.from(d.between(0, 2), 3, d.oneOf("[1, 2, 3]", "[2, 0, 3]", "[3, 1, 5]"))
                        + ", " + variables(d, d.between(-2, 3), d.length(4), 0, 3) + ")");
        compare(
                "seq_precede_chain",
                d -> "seq_precede_chain(" + variables(d, d.between(-2, 3), d.length(4), -1, 3) + ")");
    }
}
