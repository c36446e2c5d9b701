package org.pithsolver.model.global;

import static org.pithsolver.model.global.Parameters.ints;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Range;
import org.pithsolver.model.SetExpr;

/** Constraints on several sets, and between sets and other variables. */
public final class Sets {
    private Sets() {}

    /** Returns the relation that no two sets share an element. */
    public static BoolExpr allDisjoint(SetExpr... sets) {
        return Calls.constraint("pith_set_all_disjoint", (Object) sets);
    }

    /** Returns the relation that each element of a universe, and nothing else, is in exactly one of some sets. */
    public static BoolExpr partition(SetExpr[] sets, IntSet universe) {
        return Calls.constraint("pith_set_partition", sets, universe);
    }

    /** Returns the relation that {@code x[i] = j} exactly when i is in {@code sets[j]}. */
    public static BoolExpr channel(IntExpr[] x, SetExpr[] sets) {
        return Calls.constraint("pith_set_int_channel", ints(x), 0, sets, 0);
    }

    /** Returns the relation that the elements of a set are the indices of the relations that hold. */
    public static BoolExpr channel(BoolExpr[] members, SetExpr set) {
        return Calls.constraint("pith_set_link_booleans", set, members, 0);
    }

    /** Returns the relation that a total is the sum of {@code weights[i]} over the indices i that are in a set. */
    public static BoolExpr weight(SetExpr set, int[] weights, IntExpr total) {
        return Calls.constraint("pith_set_sum", Range.below(weights.length), weights, set, total.asInt());
    }

    /** Returns the relation that a set equals {@code sets[index]}. */
    public static BoolExpr elementIs(SetExpr[] sets, IntExpr index, SetExpr set) {
        return Calls.constraint("array_var_set_element", index.plus(1), sets, set);
    }
}
