package org.pithsolver.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.source.OutputNames;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.flatzinc.Output;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatSolver;

/** An error that was met in a rewritten copy of a model. Loading the model itself meets it again, at the user's line. */
final class Refusal {
    private Refusal() {}

    /** Returns the error in the terms of the user's files. */
    static ModelException retold(ModelException error, List<String> files, Services services) {
        Location place = error.location();
        if (place == null || !place.source().startsWith(Compilation.FLAT_OF)) {
            return error;
        }
        try (Compilation compilation = new Compilation(files, new PrintWriter(Writer.nullWriter()))) {
            compilation.keepPaths();
            List<Output> outputs = List.of();
            try {
                FlatZinc file = compilation.load(services);
                outputs = file.outputs();
                FlatSolver.solve(services, file.model(), SolveOptions.defaults().withFailureLimit(1), found -> false);
            } catch (ModelException again) {
                return compilation.retelling(outputs).retell(again);
            }
        } catch (IOException e) {
            error.addSuppressed(e);
        }
        String problem =
                error.problem().replaceAll("(variable )?'?" + OutputNames.MADE_UP + "\\d+_'?", "an unnamed value");
        return new ModelException(problem + " (in " + files.get(0) + ")");
    }
}
