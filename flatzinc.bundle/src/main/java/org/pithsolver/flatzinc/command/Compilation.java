package org.pithsolver.flatzinc.command;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Services;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.flatzinc.library.Installation;
import org.pithsolver.flatzinc.library.Library;
import org.pithsolver.search.SolveOptions;

/** A model on its way through MiniZinc, with a library that fits this very run. Closing it removes its files. */
final class Compilation implements Run.Source, Closeable {
    private static final String NOT_INSTALLED = "a .mzn model needs MiniZinc, and '%s' cannot be run. Install it from"
            + " https://www.minizinc.org or with 'apt install minizinc' or 'brew install minizinc', then put it on the"
            + " PATH or name it in PITH_MINIZINC";

    private final Path folder = Files.createTempDirectory("pith-minizinc-");
    private final Path flat = folder.resolve("model.fzn");
    private final Path outputModel = folder.resolve("model.ozn");
    private final List<String> files;
    private final String engine;
    private final PrintWriter err;
    private boolean compiled;
    private boolean keepsPaths;

    /** Prepares to flatten a model with its data. MiniZinc's warnings and errors go to {@code err}. */
    Compilation(List<String> files, PrintWriter err) throws IOException {
        this(files, SolveOptions.OWN_ENGINE, err);
    }

    /** Prepares to flatten for a choice of engine. */
    Compilation(List<String> files, String engine, PrintWriter err) throws IOException {
        this.files = files;
        this.engine = engine;
        this.err = err;
    }

    @Override
    public FlatZinc load(Services services) throws IOException {
        compile(services, keepsPaths ? List.of("--keep-paths") : List.of());
        try (InputStream in = Files.newInputStream(flat)) {
            return FlatZinc.read(in, "the FlatZinc of " + files.get(0));
        }
    }

    /** Loads the model with as little simplified as MiniZinc allows, and with the origin of each constraint. */
    FlatZinc loadWithPaths(Services services, List<String> flags) throws IOException {
        List<String> all = new ArrayList<>(List.of("-g", "--keep-paths"));
        all.addAll(flags);
        compile(services, all);
        try (InputStream in = Files.newInputStream(flat)) {
            return FlatZinc.readWithDefinitions(in, "the FlatZinc of " + files.get(0));
        }
    }

    /** Has each constraint say which line of the model it comes from. */
    void keepPaths() {
        keepsPaths = true;
    }

    /** Returns the folder for its files. */
    Path folder() {
        return folder;
    }

    private void compile(Services services, List<String> flags) throws IOException {
        Path configuration = Installation.write(folder, new Library(services, engine), List.of("pith", "solve"));
        List<String> arguments = new ArrayList<>(List.of("--compile", "--solver", configuration.toString()));
        arguments.addAll(List.of("--fzn", flat.toString(), "--ozn", outputModel.toString()));
        arguments.addAll(flags);
        for (String file : files) {
            arguments.add(FlatZincFile.existing(file).toAbsolutePath().toString());
        }
        Path log = folder.resolve("log");
        Process minizinc = start(command(arguments).redirectErrorStream(true).redirectOutput(log.toFile()));
        try {
            minizinc.getOutputStream().close();
            int status = minizinc.waitFor();
            err.print(new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            err.flush();
            if (status != 0 || !Files.exists(flat)) {
                throw new ModelException("MiniZinc could not compile " + files.get(0));
            }
            compiled = true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("MiniZinc was interrupted");
        } finally {
            minizinc.destroyForcibly();
        }
    }

    /** Tells whether MiniZinc has finished. A time limit may end the run before that. */
    boolean isCompiled() {
        return compiled;
    }

    /** Starts a MiniZinc that turns FlatZinc's solutions into the model's own output. */
    Process startRenderer() {
        return start(command(List.of("--ozn-file", outputModel.toString())));
    }

    private static ProcessBuilder command(List<String> arguments) {
        String named = System.getenv("PITH_MINIZINC");
        ProcessBuilder builder = new ProcessBuilder(named == null || named.isEmpty() ? "minizinc" : named);
        builder.command().addAll(arguments);
        return builder;
    }

    private static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new ModelException(NOT_INSTALLED.formatted(builder.command().get(0)));
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> written = Files.walk(folder)) {
            for (Path file : written.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
