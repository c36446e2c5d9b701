package org.pithsolver.fd.linear;

import java.util.List;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.kernel.Reasons;

/** FlatZinc's {@code bool2int}: a view wherever either side is still to be made. */
final class BoolToIntProvider implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("bool2int(var bool: b, var int: x)").described("domain", "a view", ""));
    }

    @Override
    public boolean post(Call call) {
        IntVar x = call.intVar(1);
        x.restrict(IntSet.range(0, 1), Reasons.GIVEN);
        call.space().addClause(Atoms.not(call.atom(0)), x.ge(1));
        call.space().addClause(call.atom(0), x.le(0));
        return true;
    }

    @Override
    public List<FlatVar> definable(FlatConstraint constraint) {
        if (!(constraint.argument(1) instanceof FlatVar integer)) {
            return List.of();
        }
        return constraint.argument(0) instanceof FlatVar truth ? List.of(integer, truth) : List.of(integer);
    }

    @Override
    public Variable define(Call call) {
        if (call.definedArgument() == 1) {
            return call.space().indicator(call.atom(0));
        }
        IntVar x = call.intVar(1);
        x.restrict(IntSet.range(0, 1), Reasons.GIVEN);
        return new BoolVar(call.engine(), x.ge(1));
    }

    @Override
    public boolean holds(Arguments values) {
        return values.integer(1) == (values.bool(0) ? 1 : 0);
    }
}
