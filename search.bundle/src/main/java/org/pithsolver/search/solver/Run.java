package org.pithsolver.search.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Expr;
import org.pithsolver.model.Flattening;
import org.pithsolver.model.Model;
import org.pithsolver.search.Solution;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.blackboard.Request;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;
import org.pithsolver.search.solve.Solve;

/** One solve of a Java model: the driver, with its results in the model's terms. */
record Run(Solve solve, Flattening flattening, List<BoolExpr> assumptions) {
    /** Makes some values the flat model's warm start. It passes over the variables of other models. */
    static void hint(Model model, FlatModel flat, Map<Expr, Object> hints, Function<Expr, Term> termOf) {
        Set<Expr> own = hints.isEmpty() ? Set.of() : new HashSet<>(model.variables());
        List<Term> terms = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        hints.forEach((x, value) -> {
            if (!x.isVariable() || own.contains(x)) {
                terms.add(termOf.apply(x));
                boolean isTruth = x instanceof BoolExpr && value instanceof Long;
                values.add(isTruth ? Constant.of(!value.equals(0L)) : Constant.of(x.sort(), value));
            }
        });
        Annotation start = Annotation.of("warm_start", new TermArray(terms), new TermArray(values));
        flat.setSearch(terms.isEmpty() ? List.of() : List.of(start));
    }

    /** Returns how it stands. */
    Solution result() {
        FlatResult result = solve.board.result();
        Optional<FlatSolution> found = result.solution();
        return new Snapshot(
                result.outcome(),
                found.map(solution -> flattening.assignment(solution::value)).orElse(null),
                found.flatMap(FlatSolution::objective).orElse(null),
                result.bound(),
                result.stopReason(),
                solve.board.core().stream().map(assumptions::get).toList(),
                result.statistics());
    }

    /** Ends it, and returns how it ended. */
    Solution close() {
        solve.close();
        Solution result = result();
        if (result.stopReason().orElseThrow() == StopReason.MEMORY) {
            Request.warn("the solve stopped early, as memory ran out");
        }
        return result;
    }
}
