package org.pithsolver.globals.distinct;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;

/** Provides inverse: f[i] = j exactly when g[j] = i, where each array is indexed from the number that follows it. */
public final class InverseProvider implements ConstraintProvider {
    private final Limits limits;

    /** Makes the provider. */
    public InverseProvider(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of(
                        "pith_inverse(array[int] of var int: f, int: f_first, array[int] of var int: g, int: g_first)")
                .described(
                        "that of the equivalences, and Hall sets while they pay; domain if annotated",
                        "O(1) for a lost value",
                        "Cheng, Choi, Lee and Wu 1999; Régin 1994")
                .withMiniZinc("fzn_inverse.mzn", """
                    predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf) =
                        if length(f) = 0 \\/ length(invf) = 0 then length(f) = length(invf)
                        else pith_inverse(f, min(index_set(f)), invf, min(index_set(invf))) endif;
                    """)
                .withMiniZincNegation("""
                    broken -> length(f) != length(g) \\/ exists (v in f) (not (v - g_first + 1 in index_set(g))) \\/
                        exists (i in index_set(f)) (g[f[i] - g_first + 1] != i + f_first - 1)
                    """));
    }

    @Override
    public boolean post(Call call) {
        Engine engine = call.engine();
        int n = call.length(0);
        if (n != call.length(2)) {
            throw engine.fail(Reasons.GIVEN);
        }
        IntVar[] f = fromZero(call.intVars(0), call.integer(3));
        IntVar[] g = fromZero(call.intVars(2), call.integer(1));
        boolean domain = call.isAnnotated("domain");
        boolean huge = !domain && n > limits.eagerVariables();
        if (!huge && engine.ledger().isLearning() && Domains.totalSize(f) <= limits.flags()) {
            postEquivalences(call.space(), f, g);
        } else {
            engine.post(new Channel(engine, f, g, !huge));
            engine.post(new Channel(engine, g, f, !huge));
        }
        if (huge) {
            engine.post(new AllDifferentSparing(engine, f, IntSet.EMPTY));
            engine.post(new AllDifferentSparing(engine, g, IntSet.EMPTY));
        } else if (n > 2 && !call.isAnnotated("value")) {
            engine.post(new HallSets(engine, f, IntSet.EMPTY, new Backoff(domain ? 0 : Limits.LONGEST_PAUSE)));
        }
        return true;
    }

    private static IntVar[] fromZero(IntVar[] x, long first) {
        for (int i = 0; i < x.length; i++) {
            x[i].updateMin(first, Reasons.GIVEN);
            x[i].updateMax(first + x.length - 1, Reasons.GIVEN);
            x[i] = x[i].plus(-first);
        }
        return x;
    }

    private static void postEquivalences(Space space, IntVar[] f, IntVar[] g) {
        for (int i = 0; i < f.length; i++) {
            for (int j = 0; j < g.length; j++) {
                if (f[i].contains(j) && g[j].contains(i)) {
                    space.addClause(f[i].ne(j), g[j].eq(i));
                    space.addClause(g[j].ne(i), f[i].eq(j));
                } else {
                    f[i].remove(j, Reasons.GIVEN);
                    g[j].remove(i, Reasons.GIVEN);
                }
            }
        }
    }

    @Override
    public boolean holds(Arguments values) {
        long[] f = values.integers(0);
        long[] g = values.integers(2);
        for (int i = 0; i < f.length; i++) {
            long j = f[i] - values.integer(3);
            if (j < 0 || j >= g.length || g[(int) j] != i + values.integer(1)) {
                return false;
            }
        }
        return f.length == g.length;
    }
}
