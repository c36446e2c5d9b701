package org.pithsolver.globals.scheduling;

import java.util.Arrays;
import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.globals.shared.Shapes;
import org.pithsolver.kernel.Atoms;

/** {@code diffn} and {@code diffn_nonstrict}, in which a rectangle with a side of zero may lie anywhere. */
public final class DiffnProvider implements ConstraintProvider {
    private static final String STRICT = "pith_diffn";

    @Override
    public List<Signature> signatures() {
        return List.of(signature("diffn"), signature("diffn_nonstrict"));
    }

    private static Signature signature(String name) {
        String head = name + "(array[int] of var int: x, array[int] of var int: y,"
                + " array[int] of var int: dx, array[int] of var int: dy)";
        return Signature.of("pith_" + head)
                .described(
                        "pairwise on bounds, and a time-table on each axis; order Booleans with learning",
                        "O(n) for the time-tables, and a search of a tree for each rectangle that changed",
                        "Beldiceanu and Carlsson 2001; Aggoun and Beldiceanu 1993")
                .withMiniZinc(
                        "fzn_" + name + ".mzn", "predicate fzn_" + head + " =\n  pith_" + name + "(x, y, dx, dy);\n")
                .withMiniZincNegation("broken -> exists (i, j in index_set(x) where i < j) (x[i] + dx[i] > x[j] /\\ "
                        + "x[j] + dx[j] > x[i] /\\ y[i] + dy[i] > y[j] /\\ y[j] + dy[j] > y[i]"
                        + (name.equals("diffn") ? ")" : " /\\ forall (v in [dx[i], dy[i], dx[j], dy[j]]) (v != 0))"));
    }

    @Override
    public boolean post(Call call) {
        int count = Shapes.commonLength(call, 0, 1, 2, 3);
        if (count < 2) {
            return true;
        }
        IntVar[] origin = new IntVar[2 * count];
        IntVar[] size = new IntVar[2 * count];
        long[] solid = new long[2 * count];
        boolean negative = false;
        for (int side = 0; side < 2 * count; side++) {
            origin[side] = call.variable(side & 1, side / 2, IntVar.class);
            size[side] = call.variable(2 + (side & 1), side / 2, IntVar.class);
            negative |= size[side].min() < 0;
            if (call.name().equals(STRICT) || !size[side].contains(0)) {
                solid[side] = Atoms.TRUE;
            } else {
                solid[side] = size[side].min() == 0 ? size[side].ge(1) : size[side].ne(0);
            }
        }
        Orders orders = Orders.of(call.space());
        if (orders.affords(2L * count * (count - 1))) {
            for (int a = 0; a < 2 * count; a += 2) {
                for (int b = a + 2; b < 2 * count; b += 2) {
                    call.space().addClause(apart(orders, origin, size, solid, a, b));
                }
            }
        } else {
            call.post(new NonOverlap(call.engine(), origin, size, solid));
            call.post(new Collisions(call.engine(), origin, size, solid));
        }
        if (!negative) {
            project(call, 0);
            project(call, 1);
        }
        return true;
    }

    /** Returns the clause that keeps two rectangles apart. */
    private static long[] apart(Orders orders, IntVar[] origin, IntVar[] size, long[] solid, int a, int b) {
        int[] sides = {a, b, a + 1, b + 1};
        for (int k = 0; k < 4; k++) {
            if (origin[sides[k]].max() + size[sides[k]].max() <= origin[sides[k ^ 1]].min()) {
                return new long[] {Atoms.TRUE};
            }
        }
        long[] clause = new long[8];
        for (int k = 0; k < 4; k++) {
            clause[k] = orders.precedes(origin[sides[k]], size[sides[k]], origin[sides[k ^ 1]]);
            clause[4 + k] = Atoms.not(solid[sides[k]]);
        }
        return clause;
    }

    private static long extent(long[] origins) {
        long low = Integer.MAX_VALUE;
        long high = Integer.MIN_VALUE;
        for (long origin : origins) {
            low = Math.min(low, origin);
            high = Math.max(high, origin);
        }
        return high - low;
    }

    /** Seen along one axis, the rectangles are tasks on a resource as large as their extent along the other. */
    private static void project(Call call, int axis) {
        IntVar[] across = call.intVars(1 - axis);
        IntVar[] heights = call.intVars(3 - axis);
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        for (int i = 0; i < across.length; i++) {
            low = Math.min(low, across[i].min());
            high = Math.max(high, across[i].max() + heights[i].max());
        }
        Tasks tasks = new Tasks(call.intVars(axis), call.intVars(2 + axis), heights, Tasks.allPresent(across.length));
        Resources.timeTable(call.engine(), tasks, IntVar.constant(call.engine(), high - low));
    }

    @Override
    public boolean holds(Arguments values) {
        long[] x = values.integers(0);
        long[] y = values.integers(1);
        long[] dx = values.integers(2);
        long[] dy = values.integers(3);
        boolean strict = values.name().equals(STRICT);
        // In order of origin along the longer axis, a rectangle can overlap only those that start before it ends.
        boolean isWide = extent(x) >= extent(y);
        long[] start = isWide ? x : y;
        long[] length = isWide ? dx : dy;
        long[] order = new long[x.length];
        for (int i = 0; i < x.length; i++) {
            order[i] = start[i] << 32 | i;
        }
        Arrays.sort(order);
        for (int first = 0; first < x.length; first++) {
            int i = (int) order[first];
            for (int next = first + 1; next < x.length && start[(int) order[next]] < start[i] + length[i]; next++) {
                int j = (int) order[next];
                if (x[i] + dx[i] > x[j]
                        && x[j] + dx[j] > x[i]
                        && y[i] + dy[i] > y[j]
                        && y[j] + dy[j] > y[i]
                        && (strict || (dx[i] != 0 && dy[i] != 0 && dx[j] != 0 && dy[j] != 0))) {
                    return false;
                }
            }
        }
        return true;
    }
}
