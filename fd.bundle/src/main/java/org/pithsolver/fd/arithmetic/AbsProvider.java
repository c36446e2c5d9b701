package org.pithsolver.fd.arithmetic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;

/** Provides z = |x|, which is a view where the sign of x is known. */
final class AbsProvider implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        String consistency = "bounds; domain where annotated, up to 4,096 values";
        return Forms.ofFunction("int_abs", "var int: a, var int: b", consistency, "O(1)");
    }

    @Override
    public List<FlatVar> definable(FlatConstraint constraint) {
        return Forms.definable(Form.PLAIN, constraint, 1);
    }

    @Override
    public @Nullable Variable define(Call call) {
        IntVar x = call.intVar(0);
        return Views.hasSign(x) ? Views.signed(x, x) : null;
    }

    @Override
    public boolean post(Call call) {
        IntVar x = call.intVar(0);
        IntVar z = Forms.resultOf(call, 1, 0, Views.reach(x));
        if (Views.hasSign(x)) {
            Views.equate(call.space(), Views.signed(x, x), z);
        } else {
            call.post(new Abs(x, z));
        }
        if (Tabulation.isAsked(call, x)) {
            long[] arguments = x.domain().toArray();
            long[] results = new long[arguments.length];
            for (int i = 0; i < results.length; i++) {
                results[i] = Math.abs(arguments[i]);
            }
            Tabulation.add(call.space(), x, arguments, z, results);
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        return Forms.holds(values, values.integer(1) >= 0 && Math.abs(values.integer(0)) == values.integer(1));
    }
}
