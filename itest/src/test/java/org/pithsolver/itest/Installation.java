package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The distribution's archive, unpacked as a user would, in a folder whose name is awkward. */
final class Installation {
    /** What a finished process left. */
    record Result(int status, String out, String err) {}

    /** A running process. */
    record Run(Process process, Path out, Path err) {
        Result finish() throws IOException, InterruptedException {
            try {
                assertTrue(process.waitFor(2, TimeUnit.MINUTES), "the process did not end");
            } finally {
                process.destroyForcibly();
            }
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    /** The working folder of every process. */
    final Path folder;

    /** Their temporary folder. */
    final Path temporary;

    final Path script;

    Installation(Path parent) throws IOException, InterruptedException {
        folder = Files.createDirectory(parent.resolve("my solvers + 100%"));
        temporary = Files.createDirectory(folder.resolve("tmp"));
        script = folder.resolve(Distribution.NAME).resolve("bin/pith");
        Result unpacked = start(
                        List.of("tar", "xzf", Distribution.archive("tar.gz").toString()))
                .finish();
        assertEquals(0, unpacked.status(), unpacked.err());
    }

    Result pith(String... words) throws IOException, InterruptedException {
        return startPith(words).finish();
    }

    /** Runs a line of shell, with {@code pith} on the path. */
    Result shell(String line) throws IOException, InterruptedException {
        return start(List.of(
                        "sh", "-c", "PATH=$0:$PATH; " + line, script.getParent().toString()))
                .finish();
    }

    /** Skips a test that cannot run, except in CI. */
    static void needMiniZinc() {
        boolean present = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "minizinc")));
        assumeTrue(present || "true".equals(System.getenv("CI")), "MiniZinc is not installed");
    }

    Run startPith(String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(script.toString()));
        command.addAll(List.of(words));
        return start(command);
    }

    Run start(List<String> command) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("TMPDIR", temporary.toString());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return new Run(builder.start(), out, err);
    }
}
