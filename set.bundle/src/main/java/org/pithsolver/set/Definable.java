package org.pithsolver.set;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.service.ConstraintProvider;

/** Helps providers to answer {@link ConstraintProvider#definable}. */
final class Definable {
    private Definable() {}

    /** Returns those of some arguments that are variables. */
    static List<FlatVar> among(FlatConstraint constraint, int... indices) {
        List<FlatVar> variables = new ArrayList<>(indices.length);
        for (int index : indices) {
            if (constraint.argument(index) instanceof FlatVar variable) {
                variables.add(variable);
            }
        }
        return variables;
    }
}
