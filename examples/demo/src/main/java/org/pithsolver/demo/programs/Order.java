package org.pithsolver.demo.programs;

import static org.pithsolver.search.Search.succeed;

import org.pithsolver.demo.propagators.PlainConstraints;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;

/** A chain x[0] &lt; ... &lt; x[n] on 0..n, which propagation alone solves: slowly, unless it is scheduled well. */
public final class Order {
    private Order() {}

    /**
     * Returns the program for a size.
     *
     * @param grouped whether the propagators share a nested kernel that runs them in two passes
     */
    public static Example of(int n, boolean grouped) {
        Model model = new Model();
        IntExpr[] x = model.intVars("x", n + 1, 0, n);
        for (int k = 0; k < n; k++) {
            model.add(PlainConstraints.less(x[k], x[k + 1], grouped));
        }
        return new Example(model, succeed(), false, Example.showing(x));
    }
}
