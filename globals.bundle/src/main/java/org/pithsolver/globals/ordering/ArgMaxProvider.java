package org.pithsolver.globals.ordering;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Reasons;

/** {@code arg_max} and {@code arg_min}, on integers and Booleans. Places are numbered from an offset. */
public final class ArgMaxProvider implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(
                signature("max", "int"), signature("max", "bool"), signature("min", "int"), signature("min", "bool"));
    }

    private static Signature signature(String extreme, String type) {
        String name = "arg_" + extreme + "_" + type;
        String parameters = "(array[int] of var " + type + ": xs, var int: idx";
        String standard = "predicate fzn_" + extreme + "imum_arg_" + type;
        return Signature.of("pith_" + name + "(array[int] of var " + type + ": x, var int: z, int: offset)")
                .described("domain", "O(n) when the highest minimum or maximum moves", "Gange and Stuckey 2020")
                .withMiniZinc(
                        "fzn_" + name + ".mzn",
                        standard + parameters + ") = pith_" + name + "(xs, idx, min(index_set(xs)));\n"
                                + standard + "_reif" + parameters + ", var bool: b) =\n"
                                + "  let { var index_set(xs): i } in pith_" + name
                                + "(xs, i, min(index_set(xs))) /\\ (b <-> idx = i);\n");
    }

    @Override
    public boolean post(Call call) {
        IntVar[] x = Sequences.variables(call, 0);
        for (int i = 0; i < x.length && isMinimum(call); i++) {
            x[i] = x[i].negate();
        }
        IntVar index = call.intVar(1).plus(-call.integer(2));
        index.updateMin(0, Reasons.GIVEN);
        index.updateMax(x.length - 1L, Reasons.GIVEN);
        return call.post(new ArgMax(call.engine(), x, index));
    }

    private static boolean isMinimum(Arguments arguments) {
        return arguments.name().contains("min");
    }

    @Override
    public boolean holds(Arguments values) {
        long[] x = Sequences.values(values, 0);
        boolean minimum = isMinimum(values);
        int best = 0;
        for (int i = 1; i < x.length; i++) {
            best = (minimum ? x[i] < x[best] : x[i] > x[best]) ? i : best;
        }
        return x.length > 0 && values.integer(1) - best == values.integer(2);
    }
}
