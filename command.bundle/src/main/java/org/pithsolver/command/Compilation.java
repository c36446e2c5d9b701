package org.pithsolver.command;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.disk.Disk;
import org.pithsolver.command.library.Installation;
import org.pithsolver.command.library.Library;
import org.pithsolver.command.source.Retelling;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.flatzinc.Output;
import org.pithsolver.search.SolveOptions;

/** A model on its way through MiniZinc, with a library that fits this very run. Closing it removes its files. */
final class Compilation implements Run.Source, Closeable {
    private static final String NOT_INSTALLED = "a .mzn model needs MiniZinc, and '%s' cannot be run. Install it from"
            + " https://www.minizinc.org or with 'apt install minizinc' or 'brew install minizinc', then put it on the"
            + " PATH or name it in PITH_MINIZINC";

    private static final String ELSEWHERE = "; set TMPDIR to another folder";

    /** How the locations in a compiled model's FlatZinc start. */
    static final String FLAT_OF = "the FlatZinc of ";

    private final Path folder = newFolder();
    private final Path flat = folder.resolve("model.fzn");
    private final Path outputModel = folder.resolve("model.ozn");
    private final List<String> files;
    private final String engine;
    private final PrintWriter err;
    private @Nullable Path configuration;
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

    private static Path newFolder() throws IOException {
        try {
            return Files.createTempDirectory("pith-minizinc-");
        } catch (IOException e) {
            throw new IOException(
                    "cannot write in " + System.getProperty("java.io.tmpdir") + ": " + Disk.causeOf(e) + ELSEWHERE, e);
        }
    }

    @Override
    public FlatZinc load(Services services) throws IOException {
        compile(services, keepsPaths ? List.of("--keep-paths") : List.of());
        try (InputStream in = Files.newInputStream(flat)) {
            return FlatZinc.read(in, name());
        }
    }

    /** Loads the model with as little simplified as MiniZinc allows, and with the origin of each constraint. */
    FlatZinc loadWithPaths(Services services, List<String> flags) throws IOException {
        List<String> all = new ArrayList<>(List.of("-g", "--keep-paths"));
        all.addAll(flags);
        compile(services, all);
        try (InputStream in = Files.newInputStream(flat)) {
            return FlatZinc.readWithDefinitions(in, name());
        }
    }

    @Override
    public String name() {
        return FLAT_OF + files.get(0);
    }

    @Override
    public boolean isUnseen() {
        return true;
    }

    /** Paths make a compilation several times slower, so this compiles once more to get them. */
    @Override
    public Retelling retelling(List<Output> outputs) {
        Path withPaths = flat;
        if (!keepsPaths) {
            try {
                Path again = folder.resolve("paths.fzn");
                flatten(
                        again,
                        folder.resolve("paths.ozn"),
                        List.of("--keep-paths"),
                        new PrintWriter(Writer.nullWriter()));
                withPaths = again;
            } catch (IOException | ModelException e) {
                System.getLogger(Compilation.class.getName()).log(System.Logger.Level.DEBUG, "no paths", e);
            }
        }
        return new Retelling(name(), flat, withPaths, outputs, " (in " + files.get(0) + ")");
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
        try {
            configuration = Installation.write(folder, new Library(services, engine), List.of("pith", "solve"));
        } catch (IOException e) {
            throw new IOException(Disk.describe(e) + ELSEWHERE, e);
        }
        flatten(flat, outputModel, flags, err);
        compiled = true;
    }

    private void flatten(Path fzn, Path ozn, List<String> flags, PrintWriter log) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--compile", "--solver", String.valueOf(configuration)));
        arguments.addAll(List.of("--fzn", fzn.toString(), "--ozn", ozn.toString()));
        arguments.addAll(flags);
        for (String file : files) {
            arguments.add(FlatZincFile.existing(file).toAbsolutePath().toString());
        }
        Process minizinc = start(command(arguments).redirectErrorStream(true));
        try {
            StringWriter said = new StringWriter();
            Copier copier = Copier.start(minizinc, minizinc.getInputStream(), new PrintWriter(said));
            minizinc.getOutputStream().close();
            boolean succeeded = minizinc.waitFor() == 0 && Files.exists(fzn);
            copier.join();
            log.print(said);
            log.flush();
            checkWhole(fzn);
            checkWhole(ozn);
            if (!succeeded) {
                throw new ModelException("MiniZinc could not compile " + files.get(0));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("MiniZinc was interrupted");
        } finally {
            minizinc.destroyForcibly();
        }
    }

    /** MiniZinc does not say why a write failed, or even that one did. A file that was cut short takes no more. */
    private static void checkWhole(Path file) throws IOException {
        try {
            Disk.write(file, "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new IOException(e.getMessage() + ELSEWHERE, e);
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
