package org.pithsolver.globals.routing;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Reasons;

/** {@code circuit} and {@code subcircuit}, on nodes that are numbered from an offset. */
public final class CircuitProvider implements ConstraintProvider {
    private static final String CIRCUIT = "pith_circuit";

    /** Both the search for connectivity and its reasons may grow with the square of the nodes. */
    private static final int MOST_FOR_CONNECTIVITY = 2000;

    private static final int PAUSE = 64;

    @Override
    public List<Signature> signatures() {
        return List.of(signature("circuit"), signature("subcircuit"));
    }

    private static Signature signature(String name) {
        return Signature.of("pith_" + name + "(array[int] of var int: x, int: offset)")
                .described(
                        "all-different, subtour prevention, and strong connectivity while it prunes",
                        "O(n); O(arcs) for connectivity",
                        "Caseau and Laburthe 1997; Schulte and Tack 2009; Francis and Stuckey 2014")
                .withMiniZinc(
                        "fzn_" + name + ".mzn",
                        // A model may count on what the standard files include.
                        (name.equals("subcircuit") ? "include \"alldifferent.mzn\";\n" : "") + "predicate fzn_" + name
                                + "(array[int] of var int: xs) =\n  if length(xs) = 0 then true else pith_" + name
                                + "(xs, min(index_set(xs))) endif;\n");
    }

    @Override
    public boolean post(Call call) {
        IntVar[] given = call.intVars(0);
        int count = given.length;
        boolean visitsAll = call.name().equals(CIRCUIT);
        IntVar[] next = new IntVar[count];
        for (int node = 0; node < count; node++) {
            next[node] = given[node].plus(-call.integer(1));
            next[node].updateMin(0, Reasons.GIVEN);
            next[node].updateMax(count - 1L, Reasons.GIVEN);
            if (visitsAll) {
                next[node].remove(node, Reasons.GIVEN);
            }
        }
        if (count > 1) {
            call.space().post("pith_all_different", (Object) given);
            call.post(new Subtours(call.engine(), next));
            boolean asked = call.isAnnotated("domain");
            if (asked || count <= MOST_FOR_CONNECTIVITY) {
                call.post(new Connectivity(call.engine(), next, visitsAll, asked ? 0 : PAUSE + 4 * count));
            }
        }
        return true;
    }

    @Override
    public boolean holds(Arguments values) {
        long[] next = values.integers(0);
        int moving = 0;
        int first = 0;
        for (int node = 0; node < next.length; node++) {
            next[node] -= values.integer(1);
            if (next[node] < 0 || next[node] >= next.length) {
                return false;
            }
            if (next[node] != node) {
                moving++;
                first = node;
            }
        }
        if (values.name().equals(CIRCUIT) && moving < next.length) {
            return false;
        }
        int node = first;
        for (int steps = 1; steps <= moving; steps++) {
            node = (int) next[node];
            if ((node == first) != (steps == moving)) {
                return false;
            }
        }
        return true;
    }
}
