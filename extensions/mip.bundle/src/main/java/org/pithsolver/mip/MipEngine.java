package org.pithsolver.mip;

import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.kernel.Stop;
import org.pithsolver.mip.linear.Linearizer;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatEngine;

/** The engine {@code mip}: it linearises a model of integers and Booleans, and gives it to SCIP. */
@Component(service = FlatEngine.class)
public final class MipEngine implements FlatEngine {
    private final Linearizer coverage = new Linearizer(unused -> {});

    @Override
    public String name() {
        return "mip";
    }

    @Override
    public boolean supports(Sort sort) {
        return Linearizer.covers(sort);
    }

    @Override
    public boolean supports(Signature constraint) {
        return coverage.covers(constraint.name());
    }

    @Override
    public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
        Runnable pulse = () -> {
            if (options.isCancelled()) {
                throw new Stop("a limit was reached");
            }
        };
        try {
            FlatModel linear = new Linearizer(progress::truncated).apply(model, services, pulse);
            try (Scip scip = new Scip(linear, options, pulse)) {
                return new MipSearch(services, model, scip, options, progress).run();
            }
        } catch (Stop stop) {
            return false;
        }
    }
}
