package org.pithsolver.globals.counting;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Backoff;
import org.pithsolver.globals.values.Domains;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/** Provides nvalue. */
public final class NValueProvider implements ConstraintProvider {
    /** Up to this many variables, sorting them is cheap enough to do after every change. */
    private static final int MOST_FOR_EVERY_CHANGE = 200;

    private final Limits limits;

    /** Makes the provider. */
    public NValueProvider(Limits limits) {
        this.limits = limits;
    }

    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("pith_nvalue(var int: n, array[int] of var int: x)")
                .described(
                        "disjoint ranges, taken values, and on small domains a flag for each value in use",
                        "O(n log n) for the ranges, while they pay",
                        "Beldiceanu 2001; Bessiere, Katsirelos, Narodytska, Quimper and Walsh 2010")
                .withMiniZinc("fzn_nvalue.mzn", """
                    predicate fzn_nvalue(var int: n, array[int] of var int: xs) = pith_nvalue(n, xs);
                    predicate fzn_nvalue_reif(var int: n, array[int] of var int: xs, var bool: b) =
                        let { var 0..length(xs): z } in pith_nvalue(z, xs) /\\ (b <-> n = z);
                    """));
    }

    @Override
    public boolean post(Call call) {
        IntVar count = call.intVar(0);
        IntVar[] x = call.intVars(1);
        for (IntVar variable : x) {
            if (variable.min() < -Atoms.MAX_VALUE || variable.max() > Atoms.MAX_VALUE) {
                throw new ModelException(variable + " is out of range: integers are within -" + Atoms.MAX_VALUE + ".."
                        + Atoms.MAX_VALUE);
            }
        }
        IntSet values = Domains.union(x);
        count.updateMax(values.size(), Reasons.GIVEN);
        if (values.size() * x.length <= limits.flags()) {
            countUsedValues(call.space(), x, values.toArray(), count);
        }
        return call.post(new DistinctValues(count, x, new Backoff(x.length <= MOST_FOR_EVERY_CHANGE ? 0 : x.length)));
    }

    private static void countUsedValues(Space space, IntVar[] x, long[] values, IntVar count) {
        long[] used = new long[values.length];
        for (int k = 0; k < values.length; k++) {
            used[k] = space.engine().newFlag();
            LongList takers = new LongList();
            takers.add(Atoms.not(used[k]));
            for (IntVar variable : x) {
                if (variable.contains(values[k])) {
                    takers.add(variable.eq(values[k]));
                    space.addClause(variable.ne(values[k]), used[k]);
                }
            }
            space.addClause(takers.toArray());
        }
        space.engine().post(new AtomCount(used, count));
    }

    @Override
    public boolean holds(Arguments values) {
        Set<Long> distinct = new HashSet<>();
        for (long value : values.integers(1)) {
            distinct.add(value);
        }
        return distinct.size() == values.integer(0);
    }
}
