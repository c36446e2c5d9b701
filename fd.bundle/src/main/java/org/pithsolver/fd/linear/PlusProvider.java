package org.pithsolver.fd.linear;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;

/** FlatZinc's {@code int_plus}. */
final class PlusProvider implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("int_plus(var int: x, var int: y, var int: z)")
                .described("bounds; domain where annotated, up to 10,000 values", "O(1)", ""));
    }

    @Override
    public boolean post(Call call) {
        IntVar[] terms = {call.intVar(0), call.intVar(1), call.intVar(2)};
        Equations.postEqual(
                call.space(), Atoms.TRUE, LinearSum.of(new long[] {1, 1, -1}, terms, 0), call.isAnnotated("domain"));
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        return values.integer(0) + values.integer(1) == values.integer(2);
    }
}
