package org.pithsolver.model.global;

import java.util.Arrays;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.model.IntExpr;

/** Checks and conversions that the wrappers share. */
final class Parameters {
    private Parameters() {}

    /** Returns expressions as integers, which relations among them would not be. */
    static IntExpr[] ints(IntExpr[] x) {
        return Arrays.stream(x).map(IntExpr::asInt).toArray(IntExpr[]::new);
    }

    static void require(boolean condition, String constraint, String problem) {
        if (!condition) {
            throw new ModelException(constraint + ": " + problem);
        }
    }

    static void sameLength(String constraint, int... lengths) {
        if (Arrays.stream(lengths).distinct().count() > 1) {
            throw new ModelException(constraint + ": its arrays must be equally long, not " + Arrays.toString(lengths));
        }
    }

    static void notNegative(String constraint, String what, int[] values) {
        require(Arrays.stream(values).allMatch(value -> value >= 0), constraint, "a " + what + " is negative");
    }
}
