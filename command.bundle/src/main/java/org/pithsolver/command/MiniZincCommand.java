package org.pithsolver.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.library.Installation;
import org.pithsolver.command.library.Library;
import org.pithsolver.command.option.Option;

/** {@code pith minizinc install}: makes Pith, with the options given, a solver that MiniZinc can run. */
@Component(
        service = ToolProvider.class,
        property = "pith.command=minizinc",
        configurationPid = {Command.PID_ALIAS + "MiniZincCommand", Component.NAME})
public final class MiniZincCommand extends Command {
    /** Makes the command for the class path or the module path. */
    public MiniZincCommand() {
        this(Platform.local());
    }

    /** Makes the command for a platform. */
    @Activate
    public MiniZincCommand(@Reference Platform platform) {
        super(platform, "minizinc");
    }

    @Override
    int execute(Options options, Services services, PrintWriter out, PrintWriter err) throws IOException {
        if (!options.operands().equals(List.of("install"))) {
            throw new ModelException("expected 'pith minizinc install', but got 'pith minizinc "
                    + String.join(" ", options.operands()) + "'");
        }
        String executable = options.text(Option.EXECUTABLE);
        List<String> command = new ArrayList<>();
        command.add(
                executable == null
                        ? "pith"
                        : Path.of(executable).toAbsolutePath().toString());
        command.add("solve");
        command.addAll(options.repeatFor("solve"));
        String folder = options.text(Option.DIR);
        Library library = new Library(services, options.engine());
        Path configuration =
                Installation.write(folder == null ? Installation.userFolder() : Path.of(folder), library, command);
        out.println("Wrote " + configuration + ". Use it with: minizinc --solver "
                + (folder == null ? "pith" : configuration) + " MODEL.mzn");
        return OK;
    }
}
