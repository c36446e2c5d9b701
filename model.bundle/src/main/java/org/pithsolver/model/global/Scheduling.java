package org.pithsolver.model.global;

import static org.pithsolver.model.global.Parameters.ints;
import static org.pithsolver.model.global.Parameters.sameLength;

import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.Exprs;
import org.pithsolver.model.IntExpr;

/** Constraints on tasks that share resources. A task takes the times from its start up to, but not at, its end. */
public final class Scheduling {
    private Scheduling() {}

    /** Returns the relation that no two tasks overlap. A task of duration 0 can be anywhere. */
    public static BoolExpr disjunctive(IntExpr[] starts, int[] durations) {
        Parameters.notNegative("disjunctive", "duration", durations);
        return disjunctive(starts, Exprs.constants(durations));
    }

    /** Returns the relation that no two tasks overlap. A task of duration 0 can be anywhere. */
    public static BoolExpr disjunctive(IntExpr[] starts, IntExpr[] durations) {
        sameLength("disjunctive", starts.length, durations.length);
        return Calls.constraint("pith_disjunctive", ints(starts), ints(durations));
    }

    /** Returns the relation that no two tasks that are present overlap. */
    public static BoolExpr disjunctive(IntExpr[] starts, IntExpr[] durations, BoolExpr[] present) {
        sameLength("disjunctive", starts.length, durations.length, present.length);
        return Calls.constraint("pith_disjunctive_opt", ints(starts), ints(durations), present);
    }

    /** Returns the relation that no two tasks overlap, and that none of duration 0 lies within another. */
    public static BoolExpr strictDisjunctive(IntExpr[] starts, IntExpr[] durations) {
        sameLength("strictDisjunctive", starts.length, durations.length);
        return Calls.constraint("pith_disjunctive_strict", ints(starts), ints(durations));
    }

    /** As {@link #strictDisjunctive(IntExpr[], IntExpr[])}, for the tasks that are present. */
    public static BoolExpr strictDisjunctive(IntExpr[] starts, IntExpr[] durations, BoolExpr[] present) {
        sameLength("strictDisjunctive", starts.length, durations.length, present.length);
        return Calls.constraint("pith_disjunctive_strict_opt", ints(starts), ints(durations), present);
    }

    /** Returns the relation that the demands of the tasks at any one time stay within a capacity. */
    public static BoolExpr cumulative(IntExpr[] starts, int[] durations, int[] demands, long capacity) {
        Parameters.notNegative("cumulative", "duration", durations);
        Parameters.notNegative("cumulative", "demand", demands);
        return cumulative(starts, Exprs.constants(durations), Exprs.constants(demands), Exprs.constant(capacity));
    }

    /** Returns the relation that the demands of the tasks at any one time stay within a capacity. */
    public static BoolExpr cumulative(IntExpr[] starts, IntExpr[] durations, IntExpr[] demands, IntExpr capacity) {
        sameLength("cumulative", starts.length, durations.length, demands.length);
        return Calls.constraint("pith_cumulative", ints(starts), ints(durations), ints(demands), capacity.asInt());
    }

    /** As {@link #cumulative(IntExpr[], IntExpr[], IntExpr[], IntExpr)}, for the tasks that are present. */
    public static BoolExpr cumulative(
            IntExpr[] starts, IntExpr[] durations, IntExpr[] demands, IntExpr capacity, BoolExpr[] present) {
        sameLength("cumulative", starts.length, durations.length, demands.length, present.length);
        return Calls.constraint(
                "pith_cumulative_opt", ints(starts), ints(durations), ints(demands), capacity.asInt(), present);
    }
}
