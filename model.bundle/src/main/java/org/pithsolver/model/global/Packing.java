package org.pithsolver.model.global;

import static org.pithsolver.model.global.Parameters.ints;
import static org.pithsolver.model.global.Parameters.sameLength;

import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.IntExpr;

/** Constraints on items in bins, in knapsacks and in the plane. */
public final class Packing {
    private Packing() {}

    /** Returns the relation that each item i is in bin {@code bins[i]}, and that bin b holds {@code loads[b]} in all. */
    public static BoolExpr packing(IntExpr[] bins, int[] weights, IntExpr[] loads) {
        check(bins, weights);
        return Calls.constraint("pith_bin_packing_load", ints(loads), ints(bins), weights, 0);
    }

    /** Returns the relation that each item i is in bin {@code bins[i]}, and that no bin holds more than it can. */
    public static BoolExpr packing(IntExpr[] bins, int[] weights, int[] capacities) {
        check(bins, weights);
        return Calls.constraint("pith_bin_packing_capa", capacities, ints(bins), weights, 0);
    }

    /** Returns the relation that the items with the same value of {@code bins[i]} never weigh more than a capacity. */
    public static BoolExpr packing(IntExpr[] bins, int[] weights, long capacity) {
        check(bins, weights);
        return Calls.constraint("pith_bin_packing", capacity, ints(bins), weights);
    }

    private static void check(IntExpr[] bins, int[] weights) {
        sameLength("packing", bins.length, weights.length);
        Parameters.notNegative("packing", "weight", weights);
    }

    /** Returns the relation that amounts weigh a total. It prunes by the sums that can be reached. */
    public static BoolExpr knapsack(IntExpr[] amounts, int[] weights, IntExpr weight) {
        sameLength("knapsack", amounts.length, weights.length);
        Parameters.notNegative("knapsack", "weight", weights);
        return Calls.constraint("pith_knapsack_row", weights, ints(amounts), weight.asInt());
    }

    /** Returns the relation that amounts are not negative, and have a total weight and a total profit. */
    public static BoolExpr knapsack(IntExpr[] amounts, int[] weights, IntExpr weight, int[] profits, IntExpr profit) {
        sameLength("knapsack", amounts.length, weights.length, profits.length);
        Parameters.notNegative("knapsack", "weight", weights);
        Parameters.notNegative("knapsack", "profit", profits);
        return Calls.constraint("pith_knapsack", weights, profits, ints(amounts), weight.asInt(), profit.asInt());
    }

    /** Returns the relation that no two rectangles overlap, and that none without area lies within another. */
    public static BoolExpr diffn(IntExpr[] x, IntExpr[] y, IntExpr[] widths, IntExpr[] heights) {
        sameLength("diffn", x.length, y.length, widths.length, heights.length);
        return Calls.constraint("pith_diffn", ints(x), ints(y), ints(widths), ints(heights));
    }

    /** Returns the relation that no two rectangles overlap. One without area can be anywhere. */
    public static BoolExpr nonStrictDiffn(IntExpr[] x, IntExpr[] y, IntExpr[] widths, IntExpr[] heights) {
        sameLength("nonStrictDiffn", x.length, y.length, widths.length, heights.length);
        return Calls.constraint("pith_diffn_nonstrict", ints(x), ints(y), ints(widths), ints(heights));
    }
}
