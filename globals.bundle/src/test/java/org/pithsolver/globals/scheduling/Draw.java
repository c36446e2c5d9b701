package org.pithsolver.globals.scheduling;

import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Operand;

/** Random tasks that are tight enough for the rules to fire. */
final class Draw {
    private Draw() {}

    static Operand[] starts(Case c, int count) {
        int span = c.between(3, 9);
        return c.many(count, () -> {
            int from = c.between(-2, span - 3);
            return c.oneIn(4) ? c.intVar(from, span) : c.newInt(IntSet.range(from, c.between(from, span)));
        });
    }

    /** Mostly constants, since each variable takes room from the starts. */
    static Operand[] sizes(Case c, int count, int most) {
        boolean elastic = c.oneIn(3);
        return c.many(
                count,
                () -> elastic && c.oneIn(2)
                        ? c.intVar(0, most)
                        : Operand.constant(Sort.INT, (long) c.between(c.oneIn(6) ? 0 : 1, most)));
    }

    static Operand[] presence(Case c, int count) {
        return c.many(count, () -> c.oneIn(3) ? c.boolVar() : Operand.constant(Sort.BOOL, true));
    }

    /** The arguments of {@code pith_cumulative_opt}. */
    static void cumulative(Case c) {
        int count = c.between(1, 5);
        Object capacity = c.oneIn(4) ? c.intVar(0, 5) : (Object) c.between(2, 4);
        c.args(starts(c, count), sizes(c, count, 4), sizes(c, count, 3), capacity, presence(c, count));
    }

    /** The arguments of {@code pith_disjunctive_opt}. */
    static void disjunctive(Case c) {
        int count = c.between(1, 5);
        c.args(starts(c, count), sizes(c, count, 3), presence(c, count));
    }

    /** The arguments of {@code pith_diffn}, with sizes of either sign. */
    static void rectangles(Case c) {
        int count = c.between(0, 4);
        Operand[] widths = c.oneIn(5) ? c.intVars(count, -1, 2) : sizes(c, count, 3);
        c.args(c.intVars(count, 0, 3), c.intVars(count, -1, 1), widths, sizes(c, count, 2));
    }
}
