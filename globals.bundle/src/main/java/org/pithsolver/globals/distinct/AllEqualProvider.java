package org.pithsolver.globals.distinct;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;

/** Provides all_equal. */
public final class AllEqualProvider implements ConstraintProvider {
    /** Makes the provider. */
    public AllEqualProvider() {}

    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("pith_all_equal(array[int] of var int: x)")
                .described(
                        "domain; bounds above 65,536 values",
                        "O(n) for bounds, O(n d / 64) with holes",
                        "a ring of inclusions between domains")
                .withMiniZinc("fzn_all_equal_int.mzn", """
                    predicate fzn_all_equal_int(array[int] of var int: xs) = pith_all_equal(xs);
                    """)
                .withMiniZincNegation("broken -> exists (i in 2..length(x)) (x[i] != x[1])"));
    }

    @Override
    public boolean post(Call call) {
        IntVar[] x = call.intVars(0);
        if (x.length < 2) {
            return true;
        }
        IntSet common = x[0].domain();
        for (IntVar variable : x) {
            common = common.intersect(variable.domain());
        }
        for (int i = 0; i < x.length; i++) {
            call.space().post("set_in", x[i], common);
            call.post(new Subdomain(x[i], x[(i + 1) % x.length]));
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        long[] x = values.integers(0);
        for (long value : x) {
            if (value != x[0]) {
                return false;
            }
        }
        return true;
    }
}
