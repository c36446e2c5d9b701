package com.example.plugin;

import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.ModelOperator;
import org.pithsolver.api.service.Services;

/** Rewrites acme_less as int_lt. */
@Component
public final class Renaming implements ModelOperator {
    @Override
    public String name() {
        return "renaming";
    }

    @Override
    public FlatModel apply(FlatModel model, Services services, Runnable pulse) {
        FlatModel renamed = model.withoutConstraints();
        for (FlatConstraint old : model.constraints()) {
            pulse.run();
            renamed.add(
                    old.name().equals("acme_less")
                            ? new FlatConstraint("int_lt", old.arguments(), old.annotations(), old.location())
                            : old);
        }
        return renamed;
    }
}
