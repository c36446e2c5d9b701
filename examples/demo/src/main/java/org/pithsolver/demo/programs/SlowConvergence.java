package org.pithsolver.demo.programs;

import static org.pithsolver.search.Search.labelInOrder;

import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Search;

/** A stress test of propagation: about n&sup2;/2 inequalities, and a search that never fails. */
public final class SlowConvergence {
    private SlowConvergence() {}

    /** Returns the program for a size. */
    public static Example of(int n) {
        Model model = new Model();
        IntExpr[] y = model.intVars("y", n + 1, 0, 10L * n);
        IntExpr[] x = model.intVars("x", n + 1, 0, 10L * n);
        for (int i = 2; i <= n; i++) {
            model.add(y[i - 1].le(y[i]));
        }
        for (int i = 1; i <= n; i++) {
            model.add(y[0].minus(y[i]).le(n - i + 1L));
        }
        model.add(y[n].le(x[0]));
        for (int i = 1; i < n; i++) {
            for (int j = i + 1; j <= n; j++) {
                model.add(x[i].le(x[j]));
            }
        }
        model.add(y[0].ge(n));

        Search search = labelInOrder(y).then(labelInOrder(x));
        return new Example(model, search, false, Example.showing(new IntExpr[][] {y, x}));
    }
}
