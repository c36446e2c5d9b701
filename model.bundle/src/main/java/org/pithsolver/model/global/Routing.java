package org.pithsolver.model.global;

import static org.pithsolver.model.global.Parameters.ints;

import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.IntExpr;

/** Constraints on tours, in which {@code next[i]} is the node after node i. */
public final class Routing {
    private Routing() {}

    /** Returns the relation that one cycle visits every node. No node follows itself. */
    public static BoolExpr circuit(IntExpr... next) {
        return Calls.constraint("pith_circuit", ints(next), 0);
    }

    /** Returns the relation that the nodes that do not follow themselves lie on one cycle. */
    public static BoolExpr subcircuit(IntExpr... next) {
        return Calls.constraint("pith_subcircuit", ints(next), 0);
    }
}
