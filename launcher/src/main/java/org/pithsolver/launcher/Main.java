package org.pithsolver.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.pithsolver.command.option.Option;

/**
 * The program that the start scripts run. They set the system properties {@code pith.home}, the distribution's folder,
 * and {@code pith.executable}, the script that the user ran.
 */
public final class Main {
    private static final int OK = 0;
    private static final int FAULT = 1;
    private static final int BAD_USAGE = 2;

    /** About how long the script and the JVM take to reach {@code main}. Asking the system would cost as much again. */
    private static final long BOOT_MILLIS = 50;

    private final long startedAt = System.currentTimeMillis() - BOOT_MILLIS;
    private final Path home = Path.of(System.getProperty("pith.home", "")).toAbsolutePath();
    private final StandardOutput answers = new StandardOutput();
    private final PrintWriter out = new PrintWriter(answers, false, StandardCharsets.UTF_8);
    private final PrintWriter err =
            new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

    private Main() {}

    /** Runs the command that {@code words} name, and exits with its status. */
    public static void main(String[] words) {
        new Main().launch(words);
    }

    private void launch(String[] words) {
        // Standard output carries answers only, whatever a bundle prints.
        System.setOut(System.err);
        FutureTask<@Nullable Request> parsing = new FutureTask<>(new Parse(words, out));
        Thread helper = new Thread(new Preload(parsing), "pith-start");
        helper.setDaemon(true);
        helper.start();
        Signals signals = null;
        int status = OK;
        try {
            if (words.length > 0 && Commands.NAMES.contains(words[0])) {
                Storage storage = Storage.create();
                signals = new Signals(storage);
                Runtime.getRuntime().addShutdownHook(signals);
                status = run(
                        new Platform(Wiring.of(words), home.resolve("lib"), storage, err), parsing, signals, storage);
            } else {
                parsing.get();
            }
        } catch (Throwable failure) {
            status = report(failure instanceof ExecutionException ? failure.getCause() : failure);
        }
        out.flush();
        String loss = answers.loss();
        if (loss != null) {
            err.println("pith: cannot write to standard output: " + loss);
            status = status == OK ? BAD_USAGE : status;
        }
        err.flush();
        if (signals == null) {
            System.exit(status);
        } else {
            signals.exit(status);
        }
    }

    private int run(Platform platform, FutureTask<@Nullable Request> parsing, Signals signals, Storage storage)
            throws Exception {
        Path bundles = home.resolve("bundles");
        platform.installOwn(bundles);
        Request request = parsing.get();
        if (request == null) {
            return OK;
        }
        if (request.verbose()) {
            System.setProperty(ConsoleLoggers.VERBOSE, "true");
        }
        // Bundles that serve one command lie in a folder of its name, and cost the others nothing.
        platform.installOwn(bundles.resolve(request.command()));
        for (String name : request.optional()) {
            platform.installOwn(optionalFolder(name, request));
        }
        boolean shell = request.command().equals("shell");
        if (shell) {
            Shell.prepare(
                    request.plugins().isEmpty() ? List.of(home.resolve("plugins")) : request.plugins(),
                    storage,
                    answers);
        } else {
            for (Path folder : request.plugins()) {
                platform.installPlugins(folder);
            }
        }
        platform.leaveOut(request.without());
        if (shell) {
            platform.startAndWatch();
            signals.commandStarts();
            platform.awaitStop();
            out.println(); // Gogo has a stream of its own, and does not tell whether its writes failed
            return OK;
        }
        if (request.plugins().isEmpty()) {
            platform.start();
        } else {
            platform.startWithPlugins();
        }
        if (request.command().equals("bundles")) {
            platform.list(out);
            return OK;
        }
        ToolProvider tool = platform.command(request.command());
        List<String> arguments = new ArrayList<>();
        arguments.add(Option.STARTED_AT.longName() + "=" + startedAt);
        arguments.add(Option.EXECUTABLE.longName() + "="
                + System.getProperty("pith.executable", home.resolve("bin/pith").toString()));
        arguments.addAll(request.arguments());
        signals.commandStarts();
        return tool.run(out, err, arguments.toArray(new String[0]));
    }

    /** Refuses one of Pith's add-ons that is missing, unless a plugin might supply it. */
    private Path optionalFolder(String name, Request request) throws UsageException {
        Path folder = home.resolve("optional").resolve(name);
        if ((name.equals("mip") || name.equals("cluster"))
                && request.plugins().isEmpty()
                && !Files.isDirectory(folder)) {
            throw new UsageException("the add-on '" + name + "' is not installed. Add it with: tar xzf pith-"
                    + Main.class.getPackage().getImplementationVersion() + "-" + name
                    + ".tar.gz --strip-components=1 -C '" + home + "'");
        }
        return folder;
    }

    private int report(@Nullable Throwable failure) {
        if (failure instanceof UsageException) {
            err.println("pith: " + failure.getMessage());
            return BAD_USAGE;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("pith: out of memory; allow more with --memory, as in --memory 4g");
            return FAULT;
        }
        err.println("pith: internal error: " + failure);
        if (failure != null && Boolean.getBoolean(ConsoleLoggers.VERBOSE)) {
            failure.printStackTrace(err);
        }
        return FAULT;
    }

    /** Parses the command line while the framework starts. */
    private record Parse(String[] words, PrintWriter out) implements Callable<@Nullable Request> {
        @Override
        public @Nullable Request call() throws UsageException {
            return Arguments.parse(words, out);
        }
    }
}
