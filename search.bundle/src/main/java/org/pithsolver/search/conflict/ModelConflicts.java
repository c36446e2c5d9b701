package org.pithsolver.search.conflict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.internal.Renaming;
import org.pithsolver.api.service.Services;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Flattening;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Budget;

/** Finds conflicts among the constraints of a Java model. */
public final class ModelConflicts {
    private ModelConflicts() {}

    /**
     * Flattens each constraint by itself, so that none relies on a variable that another defines, and finds a conflict.
     *
     * @param flattening that of the model without its constraints
     */
    public static Conflict<BoolExpr> find(
            Services services, Flattening flattening, List<BoolExpr> constraints, SolveOptions options, Budget budget) {
        FlatModel flat = flattening.flatModel();
        FlatModel background = flat.copy();
        int sharedVariables = flat.variables().size();
        int sharedConstraints = flat.constraints().size();
        List<List<FlatConstraint>> groups = new ArrayList<>();
        for (BoolExpr constraint : constraints) {
            if (budget.poll()) {
                break;
            }
            Runnable rollback = flattening.checkpoint();
            flattening.add(constraint);
            List<FlatVar> own = new ArrayList<>();
            for (FlatVar variable :
                    flat.variables().subList(sharedVariables, flat.variables().size())) {
                own.add(background.newVariable(variable.sort(), flat.domainOf(variable)));
            }
            own.forEach(background::markIntroduced);
            UnaryOperator<FlatVar> kept = x -> x.index() < sharedVariables ? x : own.get(x.index() - sharedVariables);
            List<FlatConstraint> parts = flat.constraints()
                    .subList(sharedConstraints, flat.constraints().size());
            groups.add(parts.stream().map(part -> Renaming.of(part, kept)).toList());
            rollback.run();
        }
        return ConflictSearch.find(services, background, groups, options, budget)
                .map(constraints::get);
    }
}
