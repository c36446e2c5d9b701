package org.pithsolver.set;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Reasons;

/** x[i] = j exactly when i &isin; y[j], and both arrays hold only indices of the other. */
final class IntSetChannel implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("pith_set_int_channel(array[int] of var int: x, int: x_first, "
                        + "array[int] of var set of int: y, int: y_first)")
                .described("domain, and bounds on the sum of the cardinalities", "two clauses for each pair", "")
                .withMiniZinc("fzn_int_set_channel.mzn", """
                    predicate fzn_int_set_channel(array[int] of var int: ints, array[int] of var set of int: sets) =
                        pith_set_int_channel(
                            array1d(ints), if length(ints) = 0 then 1 else min(index_set(ints)) endif,
                            array1d(sets), if length(sets) = 0 then 1 else min(index_set(sets)) endif);
                    """)
                .withMiniZincNegation("""
                    broken -> exists (v in x) (not (v - y_first + 1 in index_set(y))) \\/
                        exists (s in y) (not (s subset x_first..x_first + length(x) - 1)) \\/
                        exists (i in index_set(x), j in index_set(y))
                            ((x[i] = j + y_first - 1) xor (i + x_first - 1 in y[j]))
                    """));
    }

    @Override
    public boolean post(Call call) {
        IntVar[] x = call.intVars(0);
        List<SetVar> y = call.variables(2, SetVar.class);
        long xFirst = call.integer(1);
        long yFirst = call.integer(3);
        for (IntVar owner : x) {
            owner.restrict(Elements.indices(yFirst, y.size()), Reasons.GIVEN);
        }
        Gates gates = new Gates(call.space());
        for (int j = 0; j < y.size(); j++) {
            Elements.confine(y.get(j), Elements.indices(xFirst, x.length));
            for (int i = 0; i < x.length; i++) {
                gates.equalIf(Atoms.TRUE, x[i].eq(yFirst + j), y.get(j).has(xFirst + i));
            }
        }
        CountBound.total(call.space(), y, x.length, x.length);
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        long[] x = values.integers(0);
        List<IntSet> y = values.values(2, IntSet.class);
        long members = 0;
        for (IntSet set : y) {
            members += Math.min(set.size(), x.length + 1L);
        }
        for (int i = 0; i < x.length; i++) {
            long j = x[i] - values.integer(3);
            if (j < 0 || j >= y.size() || !y.get((int) j).contains(values.integer(1) + i)) {
                return false;
            }
        }
        return members == x.length;
    }
}
