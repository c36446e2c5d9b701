package org.pithsolver.model.global;

import static org.pithsolver.model.global.Parameters.ints;
import static org.pithsolver.model.global.Parameters.sameLength;

import java.util.HashSet;
import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.IntExpr;

/** Constraints on which values differ. */
public final class Distinct {
    private Distinct() {}

    /** Returns the relation that no two are equal. */
    public static BoolExpr allDifferent(IntExpr... x) {
        return Calls.relation(
                "pith_all_different", v -> distinct(v.get(0)) == ((List<?>) v.get(0)).size(), (Object) ints(x));
    }

    /** Returns the relation that no two are equal, except at some values. */
    public static BoolExpr allDifferentExcept(IntExpr[] x, IntSet excepted) {
        return Calls.constraint("pith_all_different_except", ints(x), excepted);
    }

    /** Returns the relation that all are equal. */
    public static BoolExpr allEqual(IntExpr... x) {
        return Calls.relation("pith_all_equal", v -> distinct(v.get(0)) <= 1, (Object) ints(x));
    }

    /** Returns the relation that f and g are permutations of their indices, and each undoes the other. */
    public static BoolExpr inverse(IntExpr[] f, IntExpr[] g) {
        sameLength("inverse", f.length, g.length);
        return Calls.constraint("pith_inverse", ints(f), 0, ints(g), 0);
    }

    /** Returns the relation that exactly n different values occur. */
    public static BoolExpr nValues(IntExpr[] x, IntExpr n) {
        return Calls.constraint("pith_nvalue", n.asInt(), ints(x));
    }

    private static int distinct(Object values) {
        return new HashSet<>((List<?>) values).size();
    }
}
