package com.example.plugin;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatEngine;

/** An engine that tries every assignment of bounded integers. The option "exhaustive.order" may be "down". */
@Component
public final class Exhaustive implements FlatEngine {
    @Override
    public String name() {
        return "exhaustive";
    }

    @Override
    public boolean supports(Sort sort) {
        return sort.equals(Sort.INT);
    }

    @Override
    public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
        Concretizer.Checker checker = services.best(Concretizer.class).checker(services, model);
        return new Walk(model, checker, options, progress).extend(new ArrayList<>());
    }

    private record Walk(FlatModel model, Concretizer.Checker checker, SolveOptions options, Progress progress) {
        boolean extend(List<Object> values) {
            if (values.size() == model.variables().size()) {
                boolean holds = checker.violation(values) == null;
                progress.count(1, holds ? 0 : 1);
                if (holds) {
                    progress.offer(List.copyOf(values));
                }
                return !options.isCancelled();
            }
            long[] domain = ((IntSet) model.domainOf(model.variables().get(values.size()))).toArray();
            boolean down = "down".equals(options.engineOptions().get("exhaustive.order"));
            for (int i = 0; i < domain.length; i++) {
                values.add(domain[down ? domain.length - 1 - i : i]);
                if (!extend(values)) {
                    return false;
                }
                values.remove(values.size() - 1);
            }
            return true;
        }
    }
}
