package org.pithsolver.search.fake;

import java.util.List;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Blackboard;
import org.pithsolver.search.blackboard.Budget;
import org.pithsolver.search.blackboard.Found;
import org.pithsolver.search.blackboard.Request;
import org.pithsolver.search.blackboard.Score;

/** Blackboards and solutions, mostly for a model of one output in 0..60 and one hidden variable in 0..1. */
public final class Boards {
    private Boards() {}

    /** Returns the blackboard of any model. */
    public static Blackboard of(FlatModel model, SolveOptions options) {
        return new Blackboard(new Request(FakeServices.ALL, model, options, List.of()), new Budget(options));
    }

    /** Returns the model, with no objective. */
    public static FlatModel model() {
        FlatModel model = new FlatModel();
        model.markOutput(model.newVariable(Sort.INT, IntSet.range(0, 60)));
        model.newVariable(Sort.INT, IntSet.range(0, 1));
        return model;
    }

    /** Returns a blackboard with no objective. */
    public static Blackboard satisfying(SolveOptions options) {
        return of(model(), options);
    }

    /** Returns a blackboard that minimises the output. */
    public static Blackboard minimizing(SolveOptions options) {
        FlatModel model = model();
        model.minimize(model.variables().get(0));
        return of(model, options);
    }

    /** Returns a value of an objective that is minimised. */
    public static Score cost(long value) {
        return new Score(value, false);
    }

    /** Returns a solution of the model that minimises. */
    public static Found costing(long output) {
        return new Found(List.of(output, 0L), cost(output));
    }

    /** Returns a solution of the model with no objective. */
    public static Found answer(long output, long hidden) {
        return new Found(List.of(output, hidden), null);
    }
}
