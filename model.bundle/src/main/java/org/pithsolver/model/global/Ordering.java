package org.pithsolver.model.global;

import static org.pithsolver.model.global.Parameters.ints;
import static org.pithsolver.model.global.Parameters.require;

import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.IntExpr;

/** Constraints on order, most of them for breaking symmetries. */
public final class Ordering {
    private Ordering() {}

    /** Returns the relation that none is less than the one before. */
    public static BoolExpr increasing(IntExpr... x) {
        return Calls.constraint("pith_increasing_int", (Object) ints(x));
    }

    /** Returns the relation that x comes before y in a dictionary. */
    public static BoolExpr lexLess(IntExpr[] x, IntExpr[] y) {
        return Calls.constraint("pith_lex_less_int", ints(x), ints(y));
    }

    /** Returns the relation that x equals y or comes before it in a dictionary. */
    public static BoolExpr lexLessOrEqual(IntExpr[] x, IntExpr[] y) {
        return Calls.constraint("pith_lex_lesseq_int", ints(x), ints(y));
    }

    /** Returns the relation that each of some values occurs only after the one before it has. */
    public static BoolExpr valuePrecede(IntExpr[] x, int... values) {
        return Calls.constraint("pith_value_precede_chain", values, ints(x));
    }

    /** Returns the relation that each value above 1 occurs only after the one below it has. */
    public static BoolExpr seqPrecede(IntExpr... x) {
        return Calls.constraint("pith_seq_precede_chain", (Object) ints(x));
    }

    /** Returns the relation that an index is that of the first of the least expressions. */
    public static BoolExpr argMin(IntExpr[] x, IntExpr index) {
        require(x.length > 0, "argMin", "its array is empty");
        return Calls.constraint("pith_arg_min_int", ints(x), index.asInt(), 0);
    }

    /** Returns the relation that an index is that of the first of the greatest expressions. */
    public static BoolExpr argMax(IntExpr[] x, IntExpr index) {
        require(x.length > 0, "argMax", "its array is empty");
        return Calls.constraint("pith_arg_max_int", ints(x), index.asInt(), 0);
    }
}
