package org.pithsolver.search.engine;

import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatEngine;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/** Pith's own search, as one engine of a combination. */
final class OwnEngine implements FlatEngine {
    @Override
    public String name() {
        return SolveOptions.OWN_ENGINE;
    }

    @Override
    public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
        FlatResult result = FlatSolver.solve(services, model, options, solution -> {
            progress.offer(model.variables().stream().map(solution::value).toList());
            return true;
        });
        progress.count(result.statistics().nodes(), result.statistics().failures());
        result.bound().ifPresent(progress::bound);
        result.truncated().ifPresent(progress::truncated);
        return result.outcome().isComplete();
    }
}
