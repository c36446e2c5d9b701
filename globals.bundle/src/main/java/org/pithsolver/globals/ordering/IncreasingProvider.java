package org.pithsolver.globals.ordering;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;

/** {@code increasing} and {@code decreasing}, on integers and Booleans, as a chain of comparisons. */
public final class IncreasingProvider implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(signature("int"), signature("bool"));
    }

    private static Signature signature(String type) {
        String parameters = type + "(array[int] of var " + type + ": xs)";
        String body = " = pith_increasing_" + type;
        return Signature.of("pith_increasing_" + type + "(array[int] of var " + type + ": x)")
                .described("domain", "O(1) for each bound that moves", "a chain is acyclic: Freuder 1982")
                .withMiniZinc(
                        "fzn_increasing_" + type + ".mzn", "predicate fzn_increasing_" + parameters + body + "(xs);\n")
                .withMiniZinc(
                        "fzn_decreasing_" + type + ".mzn",
                        "predicate fzn_decreasing_" + parameters + body + "(reverse(array1d(xs)));\n")
                .withMiniZincNegation("broken -> exists (i in 2..length(x)) (x[i - 1] > x[i])");
    }

    @Override
    public boolean post(Call call) {
        if (Sequences.isBoolean(call, 0)) {
            long[] atoms = call.atoms(0);
            for (int i = 1; i < atoms.length; i++) {
                call.space().addClause(Atoms.not(atoms[i - 1]), atoms[i]);
            }
            return true;
        }
        // One pass each way reaches the fixpoint that a queue of comparisons could take quadratic time to find.
        IntVar[] x = call.intVars(0);
        for (int i = 1; i < x.length; i++) {
            x[i].updateMin(x[i - 1].min(), x[i - 1].geMin());
        }
        for (int i = x.length - 1; i > 0; i--) {
            x[i - 1].updateMax(x[i].max(), x[i].leMax());
        }
        for (int i = 1; i < x.length; i++) {
            call.space().post("int_le", x[i - 1], x[i]);
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        long[] x = Sequences.values(values, 0);
        for (int i = 1; i < x.length; i++) {
            if (x[i - 1] > x[i]) {
                return false;
            }
        }
        return true;
    }
}
