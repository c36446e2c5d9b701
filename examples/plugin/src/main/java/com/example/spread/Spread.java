package com.example.spread;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Ledger;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.Propagator;

/** No two of x differ by more than d. It prunes bounds, in linear time. */
@Component
public final class Spread implements ConstraintProvider {
    @Override
    public List<Signature> signatures() {
        return List.of(Signature.of("spread_at_most(array[int] of var int: x, var int: d)"));
    }

    @Override
    public boolean holds(Arguments values) {
        LongSummaryStatistics x = LongStream.of(values.integers(0)).summaryStatistics();
        return x.getCount() == 0 || x.getMax() - x.getMin() <= values.integer(1);
    }

    @Override
    public boolean post(Call call) {
        return call.length(0) == 0 || call.post(new Filter(call.intVars(0), call.intVar(1)));
    }

    private static final class Filter extends Propagator {
        private final IntVar[] x;
        private final IntVar d;

        Filter(IntVar[] x, IntVar d) {
            super(d.engine(), Priority.NORMAL);
            this.x = x;
            this.d = d;
        }

        @Override
        public void post() {
            for (IntVar each : x) {
                each.whenChangeBounds(this);
            }
            d.whenChangeMax(this);
            d.updateMin(0);
        }

        @Override
        protected void propagate() {
            IntVar high = x[0];
            IntVar low = x[0];
            for (IntVar each : x) {
                high = each.min() > high.min() ? each : high;
                low = each.max() < low.max() ? each : low;
            }
            Ledger ledger = engine.ledger();
            d.updateMin(high.min() - low.max(), ledger.and(high.geMin(), low.leMax()));
            for (IntVar each : x) {
                each.updateMin(high.min() - d.max(), ledger.and(high.geMin(), d.leMax()));
                each.updateMax(low.max() + d.max(), ledger.and(low.leMax(), d.leMax()));
            }
        }
    }
}
