package org.pithsolver.search.core;

import java.util.List;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;

/**
 * What the workers of one solve have in common.
 *
 * @param model the model to search, after presolve
 * @param reported how many of its variables, from the first, belong to the caller's model
 * @param workers every worker so far, for statistics
 */
record Problem(
        Services services, FlatModel model, int reported, SolveOptions options, Budget budget, List<Worker> workers) {
    /** Tells whether every solution is wanted, rather than one or the best. */
    boolean enumerates() {
        return model.goal() == Goal.SATISFY && options.allSolutions();
    }

    /** Makes a program. With learning alike, all of them number the cells that loading makes in the same way. */
    Program load(boolean learning) {
        Program program = services.best(Concretizer.class).create(services, learning, options.seed());
        program.engine().setPulse(budget);
        program.engine().enforce(new Runnable() {
            @Override
            public void run() {
                program.load(model, 0);
            }
        });
        return program;
    }
}
