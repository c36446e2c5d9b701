package com.example.plugin;

import java.util.List;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Observable;
import org.pithsolver.kernel.Premises;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** The sum of x is at most a constant. A propagator on bounds, with lazy reasons. */
@Component
public final class Budget implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("acme_budget(array[int] of var int: x, int: limit)")
                .described("bounds", "O(n)", "folklore"));
    }

    @Override
    public boolean holds(Arguments values) {
        return LongStream.of(values.integers(0)).sum() <= values.integer(1);
    }

    @Override
    public boolean post(Call call) {
        return call.post(new Filter(call, call.intVars(0), call.integer(1)));
    }

    private static final class Filter extends Propagator {
        private final IntVar[] x;
        private final long limit;

        Filter(Call call, IntVar[] x, long limit) {
            super(call.engine(), Priority.NORMAL);
            this.x = x;
            this.limit = limit;
        }

        @Override
        public List<? extends Observable> scope() {
            return List.of(x);
        }

        @Override
        public void post() {
            if (x.length == 0 && limit < 0) {
                throw engine.fail();
            }
            for (IntVar each : x) {
                each.whenChangeMin(this);
            }
        }

        @Override
        protected void propagate() {
            long least = 0;
            for (IntVar each : x) {
                least += each.min();
            }
            for (int i = 0; i < x.length; i++) {
                x[i].updateMax(limit - least + x[i].min(), lazily(i));
            }
        }

        /** The minima that the others had imply the maximum of x[i]. */
        @Override
        protected void explain(long needed, int i, Premises premises) {
            for (int other = 0; other < x.length; other++) {
                if (other != i) {
                    x[other].explainMin(premises);
                }
            }
        }
    }
}
