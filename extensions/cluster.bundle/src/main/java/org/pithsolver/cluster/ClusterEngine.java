package org.pithsolver.cluster;

import org.osgi.service.component.annotations.Component;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatEngine;

/** The engine {@code cluster}: it listens for workers, and has them solve the model in parts. */
@Component(service = FlatEngine.class)
public final class ClusterEngine implements FlatEngine {
    @Override
    public String name() {
        return "cluster";
    }

    @Override
    public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
        Settings settings = Settings.of(options);
        Job job = new Job(model, options);
        byte[] encoded = job.encode();
        try (Trace trace = new Trace(settings.trace());
                Grid grid = Grid.listen(settings.address())) {
            Coordinator coordinator = new Coordinator(grid, job, settings, progress, trace);
            grid.board.set("job", encoded);
            return coordinator.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
