package org.pithsolver.search.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Flattening;
import org.pithsolver.search.Solution;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;
import org.pithsolver.search.solve.Solve;

/** One solve of a Java model: the driver, with its results in the model's terms. */
final class Run {
    final Solve solve;
    private final Flattening flattening;
    private final List<BoolExpr> assumptions;

    Run(Solve solve, Flattening flattening, List<BoolExpr> assumptions) {
        this.solve = solve;
        this.flattening = flattening;
        this.assumptions = assumptions;
    }

    /** Returns the next solution, or null at the end. */
    @Nullable
    Solution next() {
        return solve.next() == null ? null : result();
    }

    /** Returns how it stands. */
    Solution result() {
        FlatResult result = solve.board.result();
        FlatSolution found = result.solution().orElse(null);
        List<BoolExpr> conflict = new ArrayList<>();
        for (int index : solve.board.core()) {
            conflict.add(assumptions.get(index));
        }
        return new Snapshot(result, found == null ? null : flattening.assignment(found::value), List.copyOf(conflict));
    }

    /** Ends it, and returns how it ended. */
    Solution close() {
        solve.close();
        Solution result = result();
        if (result.stopReason().orElseThrow() == StopReason.MEMORY) {
            System.getLogger(Run.class.getName())
                    .log(System.Logger.Level.WARNING, "the solve stopped early, as memory ran out");
        }
        return result;
    }
}
