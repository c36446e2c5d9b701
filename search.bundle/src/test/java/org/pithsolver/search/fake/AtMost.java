package org.pithsolver.search.fake;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** The sum of a[i] * x[i] is at most c, on bounds. No factor is 0. */
final class AtMost implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("int_lin_le(array [int] of int: a, array [int] of var int: x, int: c)"));
    }

    @Override
    public boolean holds(Arguments values) {
        long[] a = values.integers(0);
        long[] x = values.integers(1);
        return IntStream.range(0, a.length).mapToLong(i -> a[i] * x[i]).sum() <= values.integer(2);
    }

    @Override
    public boolean post(Call call) {
        long[] a = call.integers(0);
        IntVar[] terms = call.intVars(1);
        Arrays.setAll(terms, i -> terms[i].times(a[i]));
        long most = call.integer(2);
        return call.post(new Propagator(call.engine(), Priority.FAST) {
            @Override
            public void post() {
                for (IntVar term : terms) {
                    term.whenChangeMin(this);
                }
            }

            @Override
            protected void propagate() {
                for (int i = 0; i < terms.length; i++) {
                    long room = most;
                    Premises others = engine.premises();
                    for (int j = 0; j < terms.length; j++) {
                        if (j != i) {
                            room -= terms[j].min();
                            others.add(terms[j].geMin());
                        }
                    }
                    if (room < terms[i].max()) {
                        terms[i].updateMax(room, others.reason());
                    }
                }
            }
        });
    }
}
