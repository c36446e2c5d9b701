package org.pithsolver.globals.ordering;

import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;

/** {@code lex_less} and {@code lex_lesseq}, on integers and Booleans. A proper prefix is less than the whole. */
public final class LexProvider implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(
                signature("lex_less", "int"),
                signature("lex_less", "bool"),
                signature("lex_lesseq", "int"),
                signature("lex_lesseq", "bool"));
    }

    private static Signature signature(String relation, String type) {
        String name = relation + "_" + type;
        String array = "array[int] of var " + type;
        String converse = relation.equals("lex_less") ? "lex_lesseq" : "lex_less";
        return Signature.of("pith_" + name + "(" + array + ": x, " + array + ": y)")
                .described("domain", "O(n)", "Frisch, Hnich, Kiziltan, Miguel and Walsh 2002")
                .withMiniZinc(
                        "fzn_" + name + ".mzn",
                        "predicate fzn_" + name + "(" + array + ": xs, " + array + ": ys) = pith_" + name
                                + "(xs, ys);\n")
                .withMiniZincNegation("pith_" + converse + "_" + type + "_imp(y, x, broken)");
    }

    @Override
    public boolean post(Call call) {
        IntVar[] x = Sequences.variables(call, 0);
        IntVar[] y = Sequences.variables(call, 1);
        boolean strict = x.length == y.length ? !allowsEqual(call) : x.length > y.length;
        int kept = 0;
        for (int i = 0; i < Math.min(x.length, y.length); i++) {
            // Symmetry breaking often faces a variable with itself, which is always a tie.
            if (x[i].cell() != y[i].cell() || x[i].scale() != y[i].scale() || x[i].offset() != y[i].offset()) {
                x[kept] = x[i];
                y[kept++] = y[i];
            }
        }
        return call.post(new Lex(call.engine(), Arrays.copyOf(x, kept), Arrays.copyOf(y, kept), strict));
    }

    private static boolean allowsEqual(Arguments arguments) {
        return arguments.name().contains("lesseq");
    }

    @Override
    public boolean holds(Arguments values) {
        int order = Arrays.compare(Sequences.values(values, 0), Sequences.values(values, 1));
        return order < 0 || (order == 0 && allowsEqual(values));
    }
}
