package org.pithsolver.search.fake;

import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatEngine;

/** An engine that has a name, and gives up at once. */
public record FakeEngine(String name) implements FlatEngine {
    @Override
    public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
        return false;
    }
}
