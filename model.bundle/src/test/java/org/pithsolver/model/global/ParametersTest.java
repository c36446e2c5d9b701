package org.pithsolver.model.global;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pithsolver.model.global.Packing.packing;
import static org.pithsolver.model.global.Scheduling.disjunctive;
import static org.pithsolver.model.global.Tables.regular;
import static org.pithsolver.model.global.Tables.table;

import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.model.Calls;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;

class ParametersTest {
    private final IntExpr[] x = new Model().intVars("x", 3, 0, 2);

    @Test
    void senselessArgumentsAreRefusedAtTheCall() {
        assertThrows(ModelException.class, () -> table(x, new int[][] {{1, 2}}));
        assertThrows(ModelException.class, () -> packing(x, new int[] {1, 2}, 3));
        assertThrows(ModelException.class, () -> disjunctive(x, new int[] {1, -2, 1}));
        assertThrows(ModelException.class, () -> regular(x, new int[][] {{0, 5}}, 0, IntSet.of(0)));
        assertThrows(ModelException.class, () -> Calls.constraint("mine", x, 1.5));
    }
}
