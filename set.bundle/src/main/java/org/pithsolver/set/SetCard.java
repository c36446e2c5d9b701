package org.pithsolver.set;

import java.util.List;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.set.SetVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Reasons;

/** n = |s|. The first such constraint on a set makes n the set's own cardinality. */
final class SetCard implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("set_card(var set of int: s, var int: n)")
                .described("domain", "constant for each change", ""));
    }

    @Override
    public List<FlatVar> definable(FlatConstraint constraint) {
        return Definable.among(constraint, 1);
    }

    @Override
    public Variable define(Call call) {
        return call.variable(0, SetVar.class).cardinality();
    }

    @Override
    public boolean post(Call call) {
        SetVar set = call.variable(0, SetVar.class);
        if (set instanceof FlagSet variable && !variable.isCounted()) {
            IntVar count = call.intVar(1);
            count.updateMin(0, Reasons.GIVEN);
            count.updateMax(set.universe().size(), Reasons.GIVEN);
            variable.countWith(count);
        } else {
            call.space().post("int_eq", set.cardinality(), call.intVar(1));
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        return values.set(0).size() == values.integer(1);
    }
}
