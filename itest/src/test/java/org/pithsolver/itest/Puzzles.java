package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pithsolver.model.global.Distinct.allDifferent;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.Exprs;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.model.SetExpr;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;

/** Java models whose numbers of solutions are known. */
final class Puzzles {
    /** Four ways to place six queens, times three for the Booleans, times two for the set. */
    static final long MIXED_SOLUTIONS = 4 * 3 * 2;

    static final long PAIR_SOLUTIONS = 5 * 4;

    private Puzzles() {}

    /** Uses the integer, Boolean, set and global bundles. */
    static Model mixed() {
        Model model = new Model();
        IntExpr[] row = model.intVars("row", 6, 1, 6);
        model.add(allDifferent(row));
        for (int i = 0; i < row.length; i++) {
            for (int j = 0; j < i; j++) {
                model.add(row[i].ne(row[j].plus(i - j)));
                model.add(row[i].ne(row[j].minus(i - j)));
            }
        }
        BoolExpr[] either = model.boolVars("either", 2);
        model.add(Exprs.any(either));
        SetExpr set = model.setVar("set", IntSet.range(1, 2));
        model.add(Exprs.constant(1).in(set));
        return model;
    }

    /** Two variables on 1..5 under a constraint that makes them differ. */
    static Model pair(String constraint) {
        Model model = new Model();
        model.add(Calls.constraint(constraint, model.intVar("x", 1, 5), model.intVar("y", 1, 5)));
        return model;
    }

    /** Checks the number of solutions, and returns the bundles that found them. */
    static List<String> expect(long solutions, Solver solver) {
        assertEquals(solutions, solver.solutions().count());
        return solver.result().orElseThrow().statistics().bundles();
    }

    static List<String> solveMixed(SolverFactory solvers) {
        try (Solver solver = solvers.create(mixed())) {
            return expect(MIXED_SOLUTIONS, solver);
        }
    }
}
