package org.pithsolver.demo.programs;

import static org.pithsolver.model.Exprs.sum;
import static org.pithsolver.search.Search.diff;
import static org.pithsolver.search.Search.dynamic;
import static org.pithsolver.search.Search.either;
import static org.pithsolver.search.Search.forall;
import static org.pithsolver.search.Search.label;
import static org.pithsolver.search.Search.labelInOrder;
import static org.pithsolver.search.Search.repeatWhile;

import java.util.List;
import org.pithsolver.demo.propagators.PlainConstraints;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.Range;
import org.pithsolver.search.Search;

/** The series in which each x[i] is the number of times that i occurs. */
public final class MagicSeries {
    private MagicSeries() {}

    /**
     * Returns the plain model, searched for all its solutions.
     *
     * @param views whether [x = v] is left to the solver, or is a new variable tied to x by a propagator
     */
    public static Example simple(int n, boolean views) {
        Model model = new Model();
        IntExpr[] x = series(model, n, views);
        return new Example(model, labelInOrder(x), true, Example.showing(x));
    }

    /** Returns the model with two redundant sums, searched from the largest value down. */
    public static Example redundant(int n, boolean views) {
        Model model = new Model();
        IntExpr[] x = series(model, n, views);
        model.add(sum(Range.below(n), i -> x[i].times(i)).eq(n));
        model.add(sum(Range.below(n), i -> x[i].times(i - 1L)).eq(0));

        Search search = dynamic(cp -> forall(
                List.of(x),
                term -> repeatWhile(
                        () -> !cp.isFixed(term), () -> either(label(term, cp.max(term)), diff(term, cp.max(term))))));
        return new Example(model, search, false, Example.showing(x));
    }

    private static IntExpr[] series(Model model, int n, boolean views) {
        IntExpr[] x = model.intVars("x", n, 0, n - 1L);
        for (int i : Range.below(n)) {
            model.add(x[i].eq(sum(Range.below(n), j -> views ? x[j].eq(i) : PlainConstraints.isEqual(x[j], i))));
        }
        return x;
    }
}
