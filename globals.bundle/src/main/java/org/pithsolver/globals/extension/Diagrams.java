package org.pithsolver.globals.extension;

import org.jspecify.annotations.Nullable;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.values.Limits;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;

/** Posts the layers that regular and mdd unfold into, as clauses or as a propagator. */
final class Diagrams {
    static final String COST = "O(arcs) for the deaths along a branch; clauses if small and learning";
    static final String SOURCE =
            "Pesant 2004; Gange, Stuckey and Szymanek 2011; Abío, Gange, Mayer-Eichberger and Stuckey 2016";

    private Diagrams() {}

    static boolean post(Call call, IntVar[] x, @Nullable LayeredGraph graph, Limits limits) {
        Engine engine = call.engine();
        if (graph == null) {
            throw engine.fail(Reasons.GIVEN);
        }
        for (int layer = 0; layer < x.length; layer++) {
            call.space().post("set_in", x[layer], graph.values(layer));
        }
        if (graph.nodes == x.length + 1) {
            return true; // a single chain allows every combination of its values
        }
        if (engine.ledger().isLearning() && graph.edgeCount() <= limits.clauses()) {
            new GraphClauses(call.space(), x, graph).post();
            return true;
        }
        return call.post(new GraphPaths(engine, x, graph));
    }
}
