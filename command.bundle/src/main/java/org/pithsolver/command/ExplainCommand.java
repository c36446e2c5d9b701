package org.pithsolver.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.explain.GuardedModel;
import org.pithsolver.command.explain.Origin;
import org.pithsolver.command.explain.Suspects;
import org.pithsolver.command.option.Option;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.search.Conflict;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;

/** {@code pith explain}: names a minimal set of a model's constraints that conflict. */
@Component(
        service = ToolProvider.class,
        property = "pith.command=explain",
        configurationPid = {Command.PID_ALIAS + "ExplainCommand", Component.NAME})
public final class ExplainCommand extends Command {
    private static final String STOPPED = "Stopped before it was known whether the model has a solution.";

    /** Makes the command for the class path or the module path. */
    public ExplainCommand() {
        this(Platform.local());
    }

    /** Makes the command for a platform. */
    @Activate
    public ExplainCommand(@Reference Platform platform) {
        super(platform, "explain");
    }

    @Override
    int execute(Options options, Services services, PrintWriter out, PrintWriter err) throws IOException {
        if (options.operands().isEmpty()) {
            throw new ModelException("name the file to explain");
        }
        long limit = options.number(Option.TIME_LIMIT, 0);
        long spent = System.currentTimeMillis() - options.number(Option.STARTED_AT, System.currentTimeMillis());
        Conflict<Origin> conflict = null;
        try (Alarm unused = Alarm.after(limit <= 0 ? Long.MAX_VALUE : limit - Math.max(0, spent))) {
            try {
                SolveOptions settings = SolveOptions.defaults().withSeed(options.number(Option.RANDOM_SEED, 0));
                conflict = suspects(options.operands(), services, err).explain(services, settings);
            } catch (IOException e) {
                if (!Thread.currentThread().isInterrupted()) {
                    throw e;
                }
            } catch (ModelException e) {
                throw Refusal.retold(e, options.operands(), services);
            }
            boolean isSettled = conflict != null
                    && (conflict.isMinimal() || conflict.outcome().hasSolution());
            if (!isSettled && !Thread.currentThread().isInterrupted()) {
                err.println("pith: a part of the search could not be decided, or memory ran out (see --memory)");
            }
        } catch (OutOfMemoryError e) {
            err.println(Run.OUT_OF_MEMORY);
        }
        if (conflict == null || conflict.outcome() == Outcome.UNKNOWN) {
            out.print(STOPPED + "\n");
            return OK;
        }
        out.print(headline(conflict) + "\n");
        conflict.members().forEach(member -> out.print(member + "\n"));
        return OK;
    }

    private static String headline(Conflict<Origin> conflict) {
        int size = conflict.members().size();
        if (conflict.outcome().hasSolution()) {
            return "The model has a solution, so there is no conflict.";
        }
        if (size == 0) {
            return "The declarations conflict by themselves, whatever the constraints.";
        }
        String claim = size == 1 ? "This constraint cannot hold" : "These " + size + " constraints conflict";
        if (!conflict.isMinimal()) {
            return claim + ". The search stopped early, so the set may not be minimal:";
        }
        return claim + (size == 1 ? ":" : ", and without any one of them the others do not:");
    }

    private static Suspects suspects(List<String> files, Services services, PrintWriter err) throws IOException {
        if (files.stream().anyMatch(ExplainCommand::isModel)) {
            return compile(files, services, err);
        }
        if (files.size() > 1) {
            throw new ModelException("only a .mzn model takes data files, and " + files.get(0) + " is none");
        }
        return Suspects.of(new FlatZincFile(files.get(0)).load(services).model());
    }

    private static boolean isModel(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".mzn");
    }

    /** Guards each constraint; failing that, compiles the model as it is. */
    private static Suspects compile(List<String> files, Services services, PrintWriter err) throws IOException {
        GuardedModel guarded = new GuardedModel();
        List<String> flags = new ArrayList<>();
        List<String> inputs = new ArrayList<>();
        for (String file : files) {
            Path path = FlatZincFile.existing(file).toAbsolutePath();
            if (isModel(file)) {
                guarded.add(file, new String(Files.readAllBytes(path), StandardCharsets.UTF_8));
                flags.addAll(List.of("-I", String.valueOf(path.getParent())));
            } else {
                inputs.add(file);
            }
        }
        try (Compilation compilation = new Compilation(inputs, new PrintWriter(new StringWriter()))) {
            inputs.add(0, guarded.write(compilation.folder()).toString());
            FlatZinc flat = compilation.loadWithPaths(services, flags);
            if (!GuardedModel.wasRefuted(flat)) {
                return guarded.suspectsIn(flat);
            }
        } catch (ModelException refused) {
            System.getLogger(ExplainCommand.class.getName()).log(System.Logger.Level.DEBUG, refused.getMessage());
        }
        return asItIs(files, services, err);
    }

    /** MiniZinc's own messages now name the user's files and lines. */
    private static Suspects asItIs(List<String> files, Services services, PrintWriter err) throws IOException {
        try (Compilation compilation = new Compilation(files, err)) {
            FlatZinc flat = compilation.loadWithPaths(services, List.of());
            if (GuardedModel.wasRefuted(flat)) {
                throw new ModelException("MiniZinc met a contradiction while it compiled the model; see its warning");
            }
            err.println("pith: warning: the model does not compile with its constraints switched, so equations that"
                    + " MiniZinc has merged away may be missing from the conflict");
            return new GuardedModel().suspectsIn(flat);
        }
    }
}
