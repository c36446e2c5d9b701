package org.pithsolver.demo.programs;

import static org.pithsolver.model.Exprs.any;
import static org.pithsolver.model.Exprs.array;
import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.search.Search.diff;
import static org.pithsolver.search.Search.either;
import static org.pithsolver.search.Search.forall;
import static org.pithsolver.search.Search.label;

import java.util.List;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Search;

/** All the ways to tile a square of side 112 with 21 given squares, which all differ. */
public final class PerfectSquare {
    /** The side of the whole. */
    public static final int SIDE = 112;

    /** The sides of the tiles, largest first. */
    public static final List<Integer> SIDES =
            List.of(50, 42, 37, 35, 33, 29, 27, 25, 24, 19, 18, 17, 16, 15, 11, 9, 8, 7, 6, 4, 2);

    private PerfectSquare() {}

    /** Returns the program. */
    public static Example program() {
        Model model = new Model();
        Range tiles = Range.below(SIDES.size());
        Range positions = Range.of(1, SIDE);
        int[] s = SIDES.stream().mapToInt(side -> side).toArray();
        IntExpr[] x = array(tiles, i -> model.intVar("x[" + i + "]", 1, SIDE + 1L - s[i]));
        IntExpr[] y = array(tiles, i -> model.intVar("y[" + i + "]", 1, SIDE + 1L - s[i]));

        for (int i : tiles) {
            for (int j : Range.below(i)) {
                model.add(any(
                        x[i].plus(s[i]).le(x[j]),
                        x[j].plus(s[j]).le(x[i]),
                        y[i].plus(s[i]).le(y[j]),
                        y[j].plus(s[j]).le(y[i])));
            }
        }
        for (int k : positions) {
            model.add(sum(tiles, i -> x[i].between(k - s[i] + 1L, k).times(s[i]))
                    .eq(SIDE));
            model.add(sum(tiles, i -> y[i].between(k - s[i] + 1L, k).times(s[i]))
                    .eq(SIDE));
        }

        Search search = forall(
                List.of(x, y),
                axis -> forall(positions, p -> forall(tiles, i -> either(label(axis[i], p), diff(axis[i], p)))));
        return new Example(model, search, true, Example.showing(new IntExpr[][] {x, y}));
    }
}
