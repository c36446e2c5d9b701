package org.pithsolver.search.solve;

import java.util.List;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.blackboard.Budget;
import org.pithsolver.search.flat.FlatEngine;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.foreign.EngineChoice;

/** Pith's own engine, or a combination, as one engine. */
public record ChosenEngine(String name, List<FlatEngine> others) implements FlatEngine {
    /** Returns the engine that a choice names. */
    public static FlatEngine of(Services services, String name) {
        EngineChoice choice = EngineChoice.parse(services, name);
        List<FlatEngine> others = choice.others();
        boolean isOne = others.size() == 1 && others.get(0).name().equals(name.strip());
        return isOne ? others.get(0) : new ChosenEngine(name, others);
    }

    @Override
    public boolean supports(Sort sort) {
        return others.stream().allMatch(engine -> engine.supports(sort));
    }

    @Override
    public boolean supports(Signature constraint) {
        return others.stream().allMatch(engine -> engine.supports(constraint));
    }

    @Override
    public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
        FlatResult result = Solve.once(services, model, options.withEngine(name), new Budget(options))
                .run(solution -> {
                    progress.offer(
                            model.variables().stream().map(solution::value).toList());
                    return true;
                });
        progress.count(result.statistics().nodes(), result.statistics().failures());
        result.bound().ifPresent(progress::bound);
        result.truncated().ifPresent(progress::truncated);
        return result.outcome().isComplete();
    }
}
