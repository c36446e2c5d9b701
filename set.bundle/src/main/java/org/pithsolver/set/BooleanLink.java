package org.pithsolver.set;

import java.util.List;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.LongList;

/** s is the set of the indices at which b is true. Where it can, it makes s a view of the Booleans. */
final class BooleanLink implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("pith_set_link_booleans(var set of int: s, array[int] of var bool: b, int: first)")
                .described("domain", "nothing as a view, or two clauses for each element", "")
                .withMiniZinc("fzn_link_set_to_booleans.mzn", """
                    predicate fzn_link_set_to_booleans(var set of int: s, array[int] of var bool: bs) =
                        pith_set_link_booleans(s, array1d(bs), if length(bs) = 0 then 1 else min(index_set(bs)) endif);
                    """)
                .withMiniZincNegation("""
                    broken -> not (s subset first..first + length(b) - 1) \\/
                        exists (i in index_set(b)) (b[i] xor (i + first - 1 in s))
                    """));
    }

    @Override
    public List<FlatVar> definable(FlatConstraint constraint) {
        return Definable.among(constraint, 0);
    }

    @Override
    public Variable define(Call call) {
        return new FlagSet(call.space(), Elements.indices(call.integer(2), call.length(1)), call.atoms(1));
    }

    @Override
    public boolean post(Call call) {
        SetVar set = call.variable(0, SetVar.class);
        long[] atoms = call.atoms(1);
        long first = call.integer(2);
        Elements.confine(set, Elements.indices(first, atoms.length));
        Gates gates = new Gates(call.space());
        for (int i = 0; i < atoms.length; i++) {
            gates.equalIf(Atoms.TRUE, atoms[i], set.has(first + i));
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        boolean[] chosen = values.bools(1);
        LongList indices = new LongList();
        for (int i = 0; i < chosen.length; i++) {
            if (chosen[i]) {
                indices.add(values.integer(2) + i);
            }
        }
        return IntSet.of(indices.toArray()).equals(values.set(0));
    }
}
