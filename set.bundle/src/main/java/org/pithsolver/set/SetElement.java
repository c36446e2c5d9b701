package org.pithsolver.set;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.LongList;
import org.pithsolver.kernel.Reasons;

/** z = sets[index], counting from 1, as clauses. */
final class SetElement implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        String cost = "two clauses for each index and element";
        return List.of(
                Signature.of("array_set_element(var int: i, array[int] of set of int: a, var set of int: z)")
                        .described("domain", cost, ""),
                Signature.of("array_var_set_element(var int: i, array[int] of var set of int: a, var set of int: z)")
                        .described("clauses", cost, ""));
    }

    @Override
    public boolean post(Call call) {
        Space space = call.space();
        IntVar index = call.intVar(0);
        List<SetVar> sets = call.variables(1, SetVar.class);
        SetVar result = call.variable(2, SetVar.class);
        index.restrict(Elements.indices(1, sets.size()), Reasons.GIVEN);
        List<SetVar> candidates = new ArrayList<>();
        LongList chosen = new LongList();
        for (long value : index.domain().toArray()) {
            candidates.add(sets.get((int) value - 1));
            chosen.add(index.eq(value));
        }
        Gates gates = new Gates(space);
        for (long element : Elements.of(Elements.universeOf(candidates).union(result.universe()))) {
            LongList mayHave = new LongList();
            LongList mayLack = new LongList();
            mayHave.add(result.lacks(element));
            mayLack.add(result.has(element));
            for (int i = 0; i < chosen.size(); i++) {
                SetVar candidate = candidates.get(i);
                gates.equalIf(chosen.get(i), candidate.has(element), result.has(element));
                if (candidate.isPossible(element)) {
                    mayHave.add(chosen.get(i));
                }
                if (!candidate.isRequired(element)) {
                    mayLack.add(chosen.get(i));
                }
            }
            requireSupport(space, mayHave, chosen.size());
            requireSupport(space, mayLack, chosen.size());
        }
        return true;
    }

    /** A clause that every index supports says nothing. */
    private static void requireSupport(Space space, LongList clause, int indices) {
        if (clause.size() <= indices) {
            space.addClause(clause.toArray());
        }
    }

    @Override
    public boolean holds(Arguments values) {
        long index = values.integer(0);
        return index >= 1
                && index <= values.length(1)
                && values.values(1, IntSet.class).get((int) index - 1).equals(values.set(2));
    }
}
