package org.pithsolver.model.concrete;

import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;

/** Registers the concretization service. */
@Component(service = Concretizer.class)
public final class ServiceConcretizer implements Concretizer {
    @Override
    public Program create(Services services, boolean learning, long seed) {
        return new ConcreteProgram(new Catalog(services), learning, seed);
    }

    @Override
    public Checker checker(Services services, FlatModel model) {
        return new SolutionChecker(new Catalog(services), model);
    }
}
