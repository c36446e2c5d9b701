package org.pithsolver.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Form;

/** Solves a small flat model of FlatZinc's builtins by trying every value. A Boolean counts as 0 or 1. */
final class FlatSolutions {
    private final FlatModel model;
    private final List<Object> values = new ArrayList<>();
    private final List<List<Object>> found = new ArrayList<>();

    private FlatSolutions(FlatModel model) {
        this.model = model;
    }

    /** Returns the values of all variables in each solution, in ascending order. */
    static List<List<Object>> of(FlatModel model) {
        FlatSolutions search = new FlatSolutions(model);
        search.extend();
        return search.found;
    }

    private void extend() {
        if (!model.constraints().stream().filter(this::isJustComplete).allMatch(this::holds)) {
            return;
        }
        if (values.size() == model.variables().size()) {
            found.add(List.copyOf(values));
            return;
        }
        List<?> candidates = model.domainOf(model.variables().get(values.size())) instanceof IntSet domain
                ? LongStream.of(domain.toArray()).boxed().toList()
                : List.of(false, true);
        for (Object value : candidates) {
            values.add(value);
            extend();
            values.remove(values.size() - 1);
        }
    }

    private boolean isJustComplete(FlatConstraint constraint) {
        int[] needed = {0};
        constraint.forEachVariable(variable -> needed[0] = Math.max(needed[0], variable.index() + 1));
        return needed[0] == values.size();
    }

    private long number(Term term) {
        return Evaluation.integer(term instanceof FlatVar x ? values.get(x.index()) : ((Constant) term).value());
    }

    private long[] numbers(Term term) {
        return term instanceof Constant known && known.value() instanceof IntSet set
                ? set.toArray()
                : TermArray.elementsOf(term).stream().mapToLong(this::number).toArray();
    }

    private boolean holds(FlatConstraint constraint) {
        long[][] arguments = constraint.arguments().stream().map(this::numbers).toArray(long[][]::new);
        Form form = Form.of(constraint.name());
        boolean truth = relates(form.relation(constraint.name()), arguments);
        return form == Form.PLAIN ? truth : truth == (arguments[arguments.length - 1][0] == 1);
    }

    private static boolean relates(String name, long[][] v) {
        return switch (name) {
            case "int_eq", "bool_eq", "bool2int" -> v[0][0] == v[1][0];
            case "int_ne", "bool_not" -> v[0][0] != v[1][0];
            case "int_le" -> v[0][0] <= v[1][0];
            case "int_lt" -> v[0][0] < v[1][0];
            case "int_lin_eq" -> dot(v[0], v[1]) == v[2][0];
            case "int_lin_ne" -> dot(v[0], v[1]) != v[2][0];
            case "int_lin_le" -> dot(v[0], v[1]) <= v[2][0];
            case "int_times" -> v[0][0] * v[1][0] == v[2][0];
            case "int_div" -> v[1][0] != 0 && v[0][0] / v[1][0] == v[2][0];
            case "int_mod" -> v[1][0] != 0 && v[0][0] % v[1][0] == v[2][0];
            case "int_abs" -> Math.abs(v[0][0]) == v[1][0];
            case "int_min" -> Math.min(v[0][0], v[1][0]) == v[2][0];
            case "int_max" -> Math.max(v[0][0], v[1][0]) == v[2][0];
            case "array_int_maximum" -> LongStream.of(v[1]).max().orElseThrow() == v[0][0];
            case "array_int_element", "array_var_int_element" ->
                v[0][0] >= 1 && v[0][0] <= v[1].length && v[1][(int) v[0][0] - 1] == v[2][0];
            case "set_in" -> has(v[1], v[0][0]);
            case "bool_xor" -> (v[0][0] ^ v[1][0]) == v[2][0];
            case "bool_clause" -> has(v[0], 1) || has(v[1], 0);
            case "array_bool_and" -> has(v[0], 0) == (v[1][0] == 0);
            case "array_bool_or" -> has(v[0], 1) == (v[1][0] == 1);
            default -> throw new AssertionError(name + " is not known here");
        };
    }

    private static long dot(long[] a, long[] x) {
        return IntStream.range(0, a.length).mapToLong(i -> a[i] * x[i]).sum();
    }

    private static boolean has(long[] array, long value) {
        return LongStream.of(array).anyMatch(element -> element == value);
    }
}
