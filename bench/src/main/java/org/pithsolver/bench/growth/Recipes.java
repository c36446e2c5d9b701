package org.pithsolver.bench.growth;

import static org.pithsolver.bench.growth.Draft.array;
import static org.pithsolver.bench.growth.Draft.decimal;
import static org.pithsolver.bench.growth.Draft.number;
import static org.pithsolver.bench.growth.Draft.numbers;
import static org.pithsolver.bench.growth.Draft.range;
import static org.pithsolver.bench.growth.Draft.scattered;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/** The arguments of an easy instance of each constraint that has an array or a set among them. */
final class Recipes {
    static final int USUAL = 1000;

    /** The usual size where a descent is quadratic, or each variable takes dozens of splits. */
    static final int SMALL = 250;

    /**
     * The arguments of a relation, without the Boolean of a reified form.
     *
     * @param relation its name
     * @param variant what sets it apart from other recipes for the relation, or nothing
     * @param isSquare whether each of n decisions must look at, or prune, about n things
     * @param arguments what makes them
     */
    record Recipe(String relation, String variant, boolean isSquare, Function<Draft, List<Term>> arguments) {
        int size() {
            return isSquare ? SMALL : USUAL;
        }
    }

    private final List<Recipe> all = new ArrayList<>();

    Recipes() {
        booleans();
        integers();
        reals();
        sets();
        values();
        sequences();
        extensions();
        resources();
        wideDomains();
    }

    List<Recipe> of(String relation) {
        return all.stream().filter(recipe -> recipe.relation().equals(relation)).toList();
    }

    private void linear(String relations, Function<Draft, List<Term>> arguments) {
        add(relations, false, arguments);
    }

    private void square(String relations, Function<Draft, List<Term>> arguments) {
        add(relations, true, arguments);
    }

    /** The names are separated by spaces, and a variant follows them after a colon. */
    private void add(String relations, boolean isSquare, Function<Draft, List<Term>> arguments) {
        String[] parts = relations.split(": ", -1);
        for (String relation : parts[0].split(" ", -1)) {
            all.add(new Recipe(relation, parts.length > 1 ? parts[1] : "", isSquare, arguments));
        }
    }

    private void booleans() {
        linear("array_bool_and array_bool_or array_bool_xor", d -> List.of(d.bools()));
        linear("bool_clause", d -> List.of(d.bools(), d.bools()));
        linear("bool_lin_eq bool_lin_le bool_lin_ne", d -> List.of(d.weights(), d.bools(), number(d.n)));
        linear("pith_at_least", d -> List.of(d.bools(), number(d.n / 2)));
    }

    private void integers() {
        linear(
                "int_lin_eq int_lin_ne int_lin_le int_lin_lt int_lin_ge int_lin_gt",
                d -> List.of(d.weights(), d.integers(0, 9), number(9L * d.n)));
        linear("array_int_maximum array_int_minimum", d -> List.of(d.integer(3, 6), d.integers(0, 9)));
        linear("array_bool_element", d -> List.of(d.integer(1, d.n), d.array(i -> Constant.of(i % 3 > 0)), d.bool()));
        linear("array_var_bool_element", d -> List.of(d.integer(1, d.n), d.bools(), d.bool()));
        linear(
                "array_int_element",
                d -> List.of(d.integer(1, d.n), d.numbers(Draft::scattered), d.integer(0, 2_000_000)));
        linear("array_var_int_element", d -> List.of(d.integer(1, d.n), d.integers(0, 9), d.integer(0, 9)));
        linear("array_var_int_element: index last", d -> {
            TermArray array = d.integers(0, 9);
            Term result = d.integer(5, 20);
            d.search("int_search", array, "input_order", "indomain_min");
            return List.of(d.integer(1, d.n), array, result);
        });
    }

    private void reals() {
        linear(
                "float_lin_eq float_lin_ne float_lin_le float_lin_lt",
                d -> List.of(d.array(i -> decimal(1 + i % 3)), d.reals(0, 10), decimal(7.0 * d.n)));
        linear("pith_float_sum", d -> List.of(d.array(i -> decimal(1)), d.reals(0, 10), d.real(3.0 * d.n, 4.0 * d.n)));
        linear("array_float_maximum array_float_minimum", d -> List.of(d.real(3, 6), d.reals(0, 10)));
        linear(
                "array_float_element",
                d -> List.of(d.integer(1, d.n), d.array(i -> decimal(scattered(i) / 4.0)), d.real(0, 1e6)));
        linear("array_var_float_element", d -> List.of(d.integer(1, d.n), d.reals(0, 10), d.real(0, 10)));
        linear("float_dom", d -> List.of(d.real(0, 1e6), array(2 * d.n, Draft::decimal)));
        linear("float_set_in", d -> {
            List<Double> ends = new ArrayList<>();
            for (int i = 0; i < 2 * d.n; i++) {
                ends.add((double) i);
            }
            return List.of(d.real(0, 1e6), Constant.of(Sort.named("set of float"), ends));
        });
    }

    private void sets() {
        linear("set_in: constant", d -> List.of(d.integer(0, 2L * d.n), Constant.of(d.evens())));
        linear("set_in", d -> List.of(d.integer(1, d.n), d.set(1, d.n)));
        linear("set_card", d -> List.of(d.set(1, d.n), d.integer(d.n / 3, d.n / 2)));
        linear(
                "set_eq set_ne set_le set_lt set_subset set_superset pith_set_disjoint",
                d -> List.of(d.set(1, d.n), d.set(1, d.n)));
        linear(
                "set_union set_intersect set_diff set_symdiff",
                d -> List.of(d.set(1, d.n), d.set(1, d.n), d.set(1, d.n)));
        linear(
                "array_set_element",
                d -> List.of(d.integer(1, d.n), d.array(i -> range(1 + i % 5, 5 + i % 4)), d.set(1, 9)));
        linear("array_var_set_element", d -> List.of(d.integer(1, d.n), d.array(i -> d.set(1, 5)), d.set(1, 5)));
        linear("pith_set_all_disjoint", d -> List.of(array(5, i -> d.set(1, d.n))));
        linear("pith_set_all_disjoint: many sets", d -> List.of(d.array(i -> d.set(1, 5))));
        linear("pith_set_partition", d -> List.of(array(5, i -> d.set(1, d.n)), range(1, d.n)));
        linear(
                "pith_set_int_channel",
                d -> List.of(d.integers(1, 5), number(1), array(5, i -> d.set(1, d.n)), number(1)));
        linear("pith_set_link_booleans", d -> List.of(d.set(1, d.n), d.bools(), number(1)));
        linear(
                "pith_set_sum",
                d -> List.of(d.numbers(i -> i + 1), d.weights(), d.set(1, d.n), d.integer(d.n, 2L * d.n)));
    }

    private void values() {
        square("pith_all_different", d -> List.of(d.integers(1, d.n)));
        linear("pith_all_different: narrow domains", d -> List.of(d.array(i -> d.integer(2L * i, 2L * i + 9))));
        linear("pith_all_different_except_0", d -> List.of(d.integers(0, 9)));
        linear("pith_all_different_except", d -> List.of(d.integers(1, 9), range(8, 9)));
        square("pith_inverse", d -> List.of(d.integers(1, d.n), number(1), d.integers(1, d.n), number(1)));
        square("pith_circuit pith_subcircuit", d -> List.of(d.integers(1, d.n), number(1)));
        linear("pith_all_equal", d -> List.of(d.integers(0, 9)));
        linear("pith_among", d -> List.of(d.integer(d.n / 3, d.n / 2), d.integers(0, 9), range(3, 5)));
        linear("pith_count", d -> List.of(d.integers(0, 9), number(4), d.integer(d.n / 3, d.n / 2)));
        linear("pith_count: of a variable", d -> List.of(d.integers(0, 9), d.integer(0, 9), d.integer(0, d.n)));
        linear("pith_nvalue", d -> List.of(d.integer(3, 6), d.integers(0, 9)));
        linear(
                "pith_global_cardinality pith_global_cardinality_closed",
                d -> List.of(d.integers(0, 9), numbers(10, i -> i), array(10, i -> d.integer(0, d.n / 5))));
        linear(
                "pith_global_cardinality_low_up pith_global_cardinality_low_up_closed",
                d -> List.of(
                        d.integers(0, 9), numbers(10, i -> i), numbers(10, i -> d.n / 20), numbers(10, i -> d.n / 5)));
    }

    private void sequences() {
        linear("pith_arg_max_bool pith_arg_min_bool", d -> List.of(d.bools(), d.integer(1, d.n), number(1)));
        linear("pith_arg_max_int pith_arg_min_int", d -> List.of(d.integers(0, 9), d.integer(1, d.n), number(1)));
        linear("pith_increasing_bool", d -> List.of(d.bools()));
        linear("pith_increasing_int pith_seq_precede_chain", d -> List.of(d.integers(0, 9)));
        linear("pith_lex_less_bool pith_lex_lesseq_bool", d -> List.of(d.bools(), d.bools()));
        linear("pith_lex_less_int pith_lex_lesseq_int", d -> List.of(d.integers(0, 9), d.integers(0, 9)));
        linear("pith_value_precede", d -> List.of(number(3), number(1), d.integers(0, 9)));
        linear("pith_value_precede_chain", d -> List.of(numbers(5, i -> 5 - i), d.integers(0, 9)));
    }

    private void extensions() {
        linear(
                "pith_table",
                d -> List.of(array(4, i -> d.integer(0, 49)), numbers(4 * d.n, i -> scattered(i * i % 999_983) % 50)));
        linear(
                "pith_table_bool",
                d -> List.of(
                        array(20, i -> d.bool()),
                        array(20 * d.n, i -> Constant.of((scattered(i / 20) >> i % 20 & 1) > 0))));
        // The state is the sum of the symbols so far, modulo 5.
        linear(
                "pith_regular",
                d -> List.of(
                        d.integers(1, 3),
                        number(5),
                        range(1, 3),
                        numbers(15, i -> 1 + (i / 3 + i % 3 + 1) % 5),
                        number(1),
                        range(2, 3)));
        // One node on each level, with two arcs to the next.
        linear(
                "pith_mdd",
                d -> List.of(
                        d.integers(1, 5),
                        d.numbers(i -> i + 1),
                        numbers(2 * d.n, i -> i / 2 + 1),
                        array(2 * d.n, i -> Constant.of(IntSet.of(2 + 2L * (i % 2)))),
                        numbers(2 * d.n, i -> (i / 2 + 2) % (d.n + 1))));
    }

    private void resources() {
        linear("pith_bin_packing", d -> List.of(number(d.n / 2), d.integers(1, 10), d.weights()));
        linear(
                "pith_bin_packing_capa",
                d -> List.of(numbers(10, i -> d.n / 2), d.integers(1, 10), d.weights(), number(1)));
        linear(
                "pith_bin_packing_load",
                d -> List.of(array(10, i -> d.integer(0, d.n / 2)), d.integers(1, 10), d.weights(), number(1)));
        linear(
                "pith_knapsack",
                d -> List.of(
                        d.weights(),
                        d.numbers(i -> 1 + i % 7),
                        d.integers(0, 1),
                        d.integer(0, 100),
                        d.integer(20, 7L * d.n)));
        linear("pith_knapsack_row", d -> List.of(d.weights(), d.integers(0, 1), d.integer(50, 100)));
        square("pith_cumulative", d -> List.of(d.integers(0, 3L * d.n), d.weights(), heights(d), number(10)));
        square(
                "pith_cumulative_opt",
                d -> List.of(d.integers(0, 3L * d.n), d.weights(), heights(d), number(10), present(d)));
        square("pith_disjunctive pith_disjunctive_strict", d -> List.of(d.integers(0, 4L * d.n), d.weights()));
        square(
                "pith_disjunctive_opt pith_disjunctive_strict_opt",
                d -> List.of(d.integers(0, 4L * d.n), d.weights(), present(d)));
        square(
                "pith_diffn pith_diffn_nonstrict",
                d -> List.of(d.integers(0, 90), d.integers(0, 4L * d.n), d.weights(), heights(d)));
    }

    /** Instances whose domains grow with their arrays. */
    private void wideDomains() {
        String wide = ": wide domains";
        linear("array_int_maximum array_int_minimum" + wide, d -> List.of(d.integer(0, d.n), staggered(d)));
        linear("array_var_int_element" + wide, d -> List.of(d.integer(1, d.n), staggered(d), d.integer(0, d.n)));
        linear("int_lin_eq int_lin_ge" + wide, d -> List.of(d.weights(), d.integers(0, d.n), number((long) d.n * d.n)));
        linear("pith_arg_max_int pith_arg_min_int" + wide, d -> List.of(staggered(d), d.integer(1, d.n), number(1)));
        linear(
                "pith_all_equal pith_increasing_int pith_all_different_except_0" + wide,
                d -> List.of(d.integers(0, d.n)));
        square("pith_seq_precede_chain" + wide, d -> List.of(d.integers(0, d.n)));
        linear("pith_lex_less_int" + wide, d -> List.of(d.integers(0, d.n), d.integers(0, d.n)));
        linear("pith_count" + wide, d -> List.of(d.integers(0, d.n), number(4), d.integer(d.n / 3, d.n / 2)));
        linear("pith_among" + wide, d -> List.of(d.integer(d.n / 3, d.n / 2), d.integers(0, d.n), range(3, d.n / 2)));
        linear("pith_nvalue" + wide, d -> List.of(d.integer(1, d.n), d.integers(0, d.n)));
        linear("pith_value_precede" + wide, d -> List.of(number(3), number(1), d.integers(0, 1_000_000)));
        linear(
                "pith_global_cardinality" + wide,
                d -> List.of(d.array(i -> d.integer(i, i + 3)), d.numbers(i -> i), d.integers(0, 2)));
        linear(
                "pith_global_cardinality_low_up" + wide,
                d -> List.of(
                        d.array(i -> d.integer(i, i + 3)), d.numbers(i -> i), d.numbers(i -> 0), d.numbers(i -> 2)));
        linear("pith_bin_packing" + wide, d -> List.of(number(10), d.array(i -> d.integer(i, i + 3)), d.weights()));
        linear(
                "pith_bin_packing_load" + wide,
                d -> List.of(d.integers(0, 10), d.array(i -> d.integer(i, i + 3)), d.weights(), number(0)));
        linear(
                "pith_table" + wide,
                d -> List.of(array(3, i -> d.integer(0, d.n)), numbers(3 * d.n, i -> scattered(i) % d.n)));
        linear("pith_cumulative: narrow windows", d -> List.of(windows(d), d.weights(), heights(d), number(6)));
        linear("pith_disjunctive: narrow windows", d -> List.of(windows(d), d.weights()));
        linear("pith_diffn: narrow windows", d -> List.of(windows(d), d.integers(0, 5), d.weights(), heights(d)));
    }

    private static Term staggered(Draft d) {
        return d.array(i -> d.integer(i / 2, d.n / 2 + i / 2));
    }

    private static Term windows(Draft d) {
        return d.array(i -> d.integer(4L * i, 4L * i + 20));
    }

    private static Term heights(Draft d) {
        return d.numbers(i -> 1 + i % 4);
    }

    private static Term present(Draft d) {
        TermArray present = d.bools();
        d.prefer(TermArray.elementsOf(present), true);
        return present;
    }
}
