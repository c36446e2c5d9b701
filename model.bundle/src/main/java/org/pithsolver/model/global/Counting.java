package org.pithsolver.model.global;

import static org.pithsolver.model.global.Parameters.ints;
import static org.pithsolver.model.global.Parameters.sameLength;

import java.util.Collections;
import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.Exprs;
import org.pithsolver.model.IntExpr;

/** Constraints on how often values occur. */
public final class Counting {
    private Counting() {}

    /** Returns how many of some expressions equal a value. */
    public static IntExpr count(IntExpr[] x, long value) {
        return count(x, Exprs.constant(value));
    }

    /** Returns how many of some expressions equal another. */
    public static IntExpr count(IntExpr[] x, IntExpr value) {
        return (IntExpr) Calls.function(
                "pith_count",
                Sort.INT,
                IntSet.range(0, x.length),
                v -> (long) Collections.frequency((List<?>) v.get(0), v.get(1)),
                ints(x),
                value.asInt());
    }

    /** Returns the relation that exactly n of some expressions take one of some values. */
    public static BoolExpr among(IntExpr[] x, IntSet values, IntExpr n) {
        return Calls.constraint("pith_among", n.asInt(), ints(x), values);
    }

    /** Returns the relation that each {@code values[i]} occurs {@code counts[i]} times. Other values are free. */
    public static BoolExpr cardinality(IntExpr[] x, int[] values, IntExpr[] counts) {
        sameLength("cardinality", values.length, counts.length);
        return Calls.constraint("pith_global_cardinality", ints(x), values, ints(counts));
    }

    /** Returns the relation that each {@code values[i]} occurs {@code low[i]} to {@code high[i]} times. */
    public static BoolExpr cardinality(IntExpr[] x, int[] values, int[] low, int[] high) {
        sameLength("cardinality", values.length, low.length, high.length);
        return Calls.constraint("pith_global_cardinality_low_up", ints(x), values, low, high);
    }

    /** As {@link #cardinality(IntExpr[], int[], IntExpr[])}, and no other value occurs. */
    public static BoolExpr closedCardinality(IntExpr[] x, int[] values, IntExpr[] counts) {
        sameLength("closedCardinality", values.length, counts.length);
        return Calls.constraint("pith_global_cardinality_closed", ints(x), values, ints(counts));
    }

    /** As {@link #cardinality(IntExpr[], int[], int[], int[])}, and no other value occurs. */
    public static BoolExpr closedCardinality(IntExpr[] x, int[] values, int[] low, int[] high) {
        sameLength("closedCardinality", values.length, low.length, high.length);
        return Calls.constraint("pith_global_cardinality_low_up_closed", ints(x), values, low, high);
    }
}
