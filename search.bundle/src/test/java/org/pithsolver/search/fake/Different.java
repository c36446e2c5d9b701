package org.pithsolver.search.fake;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** x != y, by removing the value of whichever is fixed. With learning on, that makes flags during search. */
final class Different implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("int_ne(var int: x, var int: y)"));
    }

    @Override
    public boolean holds(Arguments values) {
        return values.integer(0) != values.integer(1);
    }

    @Override
    public boolean post(Call call) {
        IntVar x = call.intVar(0);
        IntVar y = call.intVar(1);
        return call.post(new Propagator(call.engine(), Priority.FAST) {
            @Override
            public void post() {
                x.whenBind(this);
                y.whenBind(this);
            }

            @Override
            protected void propagate() {
                if (x.isFixed()) {
                    y.remove(x.value(), x.whyFixed());
                } else if (y.isFixed()) {
                    x.remove(y.value(), y.whyFixed());
                }
            }
        });
    }
}
