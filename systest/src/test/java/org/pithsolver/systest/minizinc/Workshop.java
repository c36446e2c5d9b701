package org.pithsolver.systest.minizinc;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pithsolver.api.service.Services;
import org.pithsolver.command.library.Library;
import org.pithsolver.flatzinc.FlatZinc;

/** A temporary folder in which MiniZinc compiles models, with Pith's library or with the standard one alone. */
public final class Workshop implements AutoCloseable {
    private static final int COMPILE_SECONDS = 120;

    final Services services;
    private final Path folder;

    /** Writes the library. */
    public Workshop(Services services) throws IOException {
        requireMiniZinc();
        this.services = services;
        this.folder = Files.createTempDirectory("pith-std");
        new Library(services).write(folder.resolve("pith"));
    }

    /** Without MiniZinc the test is skipped, except in CI, where it fails. */
    private static void requireMiniZinc() {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(place -> Files.isExecutable(Path.of(place, "minizinc")));
        assertTrue(found || !"true".equals(System.getenv("CI")), "CI needs minizinc on the PATH");
        assumeTrue(found, "skipped: minizinc is not on the PATH");
    }

    /** Tells whether the compiler is MiniZinc 2.10 or later. */
    static boolean hasCurrentCompiler() {
        requireMiniZinc();
        try (InputStream out =
                new ProcessBuilder("minizinc", "--version").start().getInputStream()) {
            String text = new String(out.readAllBytes(), StandardCharsets.UTF_8);
            Matcher version = Pattern.compile("version (\\d+)\\.(\\d+)").matcher(text);
            assertTrue(version.find(), text);
            return 100 * Integer.parseInt(version.group(1)) + Integer.parseInt(version.group(2)) >= 210;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One run of MiniZinc. */
    final class Compilation {
        private final String name;
        private final Process process;

        private Compilation(String name, String model, List<String> flags) throws IOException {
            this.name = name;
            String library = name.equals("pith") ? ", \"mznlib\": \"pith\"" : "";
            Files.writeString(folder.resolve(name + ".mzn"), model);
            Files.writeString(
                    folder.resolve(name + ".msc"),
                    "{\"id\": \"test." + name + "\", \"name\": \"" + name + "\", \"version\": \"1\", "
                            + "\"executable\": \"minizinc\"" + library + "}");
            List<String> command = new ArrayList<>(List.of("minizinc", "-c", "--solver", "./" + name + ".msc"));
            command.addAll(flags);
            command.addAll(List.of("--no-output-ozn", "--fzn", name + ".fzn", name + ".mzn"));
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve(name + ".log").toFile())
                    .start();
        }

        boolean succeeds() {
            try {
                assertTrue(process.waitFor(COMPILE_SECONDS, TimeUnit.SECONDS), "MiniZinc did not finish");
                return process.exitValue() == 0;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new AssertionError("interrupted", e);
            } finally {
                process.destroyForcibly();
            }
        }

        String log() throws IOException {
            return Files.readString(folder.resolve(name + ".log"));
        }

        /** Returns the FlatZinc, which there must be. */
        FlatZinc result() throws IOException {
            assertTrue(succeeds(), log() + "\nin the model\n" + Files.readString(folder.resolve(name + ".mzn")));
            return FlatZinc.read(folder.resolve(name + ".fzn"));
        }
    }

    /** Starts to compile with Pith's library. That replaces the files of the last such compilation. */
    Compilation withPith(String model, String... flags) throws IOException {
        return new Compilation("pith", model, List.of(flags));
    }

    /** Starts to compile with the standard decompositions. */
    Compilation withStandard(String model) throws IOException {
        return new Compilation("std", model, List.of("-G", "std"));
    }

    @Override
    public void close() {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
