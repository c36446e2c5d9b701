package org.pithsolver.search.blackboard;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;

/** What a caller asks of one solve. Nothing changes the model meanwhile, except a programmed search below the root. */
public final class Request {
    public final Services services;
    public final FlatModel model;
    public final SolveOptions options;
    /** Booleans of the model that are true for this solve only. */
    public final List<Term> assumptions;

    private Concretizer.@Nullable Checker checker;

    /** Makes a request. */
    public Request(Services services, FlatModel model, SolveOptions options, List<Term> assumptions) {
        this.services = services;
        this.model = model;
        this.options = options;
        this.assumptions = assumptions;
    }

    /** Tells whether every solution is wanted, rather than one or the best. */
    public boolean enumerates() {
        return model.goal() == Goal.SATISFY && options.allSolutions();
    }

    /** Returns the sort of the objective, or null if there is none. */
    public @Nullable Sort objectiveSort() {
        Term objective = model.objective();
        if (objective instanceof FlatVar variable) {
            return variable.sort();
        }
        return objective instanceof Constant constant ? constant.sort() : null;
    }

    /** Returns what some values violate, assumptions included; or null if they are a solution. */
    public @Nullable String violation(List<Object> values) {
        for (Term assumption : assumptions) {
            if (!Found.valueOf(assumption, values).equals(true)) {
                return "the assumption " + assumption;
            }
        }
        return checker().violation(values);
    }

    /** Tells the user of something that is not as they asked. */
    public static void warn(String message) {
        System.getLogger("org.pithsolver.search").log(System.Logger.Level.WARNING, message);
    }

    /** Returns the checker of the constraints that the model had at the first call. */
    public synchronized Concretizer.Checker checker() {
        if (checker == null) {
            checker = services.best(Concretizer.class).checker(services, model);
        }
        return checker;
    }
}
