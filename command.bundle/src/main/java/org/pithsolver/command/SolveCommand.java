package org.pithsolver.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.option.Option;

/** {@code pith solve}: solves a FlatZinc file, or a MiniZinc model through MiniZinc. */
@Component(
        service = ToolProvider.class,
        property = "pith.command=solve",
        configurationPid = {Command.PID_ALIAS + "SolveCommand", Component.NAME})
public final class SolveCommand extends Command {
    /** Makes the command for the class path or the module path. */
    public SolveCommand() {
        this(Platform.local());
    }

    /** Makes the command for a platform. */
    @Activate
    public SolveCommand(@Reference Platform platform) {
        super(platform, "solve");
    }

    @Override
    int execute(Options options, Services services, PrintWriter out, PrintWriter err) throws IOException {
        List<String> files = options.operands();
        if (files.isEmpty()) {
            throw new ModelException("name the file to solve");
        }
        Run run = new Run(options, services, err);
        for (String file : files) {
            if (file.toLowerCase(Locale.ROOT).endsWith(".mzn")) {
                return solveModel(options, run, out, err);
            }
        }
        if (files.size() > 1) {
            throw new ModelException("only a .mzn model takes data files, and " + files.get(0) + " is none");
        }
        return run.solve(new FlatZincFile(files.get(0)), out, out);
    }

    private static int solveModel(Options options, Run run, PrintWriter out, PrintWriter err) throws IOException {
        try (Compilation compilation = new Compilation(options.operands(), options.engine(), err)) {
            if (options.has(Option.REPORT)) {
                compilation.keepPaths();
            }
            Rendering rendering = new Rendering(compilation, out, err);
            int status = run.solve(compilation, new PrintWriter(rendering), out);
            return status == OK && rendering.failed() ? BAD_INPUT : status;
        }
    }
}
