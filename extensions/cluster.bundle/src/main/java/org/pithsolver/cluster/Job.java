package org.pithsolver.cluster;

import java.util.List;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.search.SolveOptions;

/** A solve as workers get it: the model, and the options that bear on a subproblem. */
record Job(FlatModel model, SolveOptions options) {
    boolean enumerates() {
        return model.goal() == Goal.SATISFY && options.allSolutions();
    }

    byte[] encode() {
        return Data.encode(List.of(
                ModelData.write(model),
                options.learning(),
                options.freeSearch(),
                options.allSolutions(),
                options.presolve(),
                options.checkReasons(),
                options.seed(),
                options.search().stream().toList()));
    }

    static Job decode(byte[] bytes) {
        List<Object> data = Data.decode(bytes);
        SolveOptions options = SolveOptions.defaults()
                .withLearning((Boolean) data.get(1))
                .withFreeSearch((Boolean) data.get(2))
                .withAllSolutions((Boolean) data.get(3))
                .withPresolve((Boolean) data.get(4))
                .withCheckReasons((Boolean) data.get(5))
                .withSeed((Long) data.get(6));
        for (Object search : Data.list(data.get(7))) {
            options = options.withSearch((String) search);
        }
        return new Job(ModelData.read(Data.list(data.get(0))), options);
    }
}
