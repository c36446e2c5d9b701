package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.itest.Installation.Result;

/** A write that fails is named with its cause. A limit on the size of files stands in for a full disk. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "needs /dev/full")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FailedWritesIT {
    private Installation installed;

    @BeforeAll
    void unpack(@TempDir Path parent) throws Exception {
        installed = new Installation(parent);
        Files.writeString(installed.folder.resolve("many.fzn"), """
            var 1..2000000000: x :: output_var;
            var 1..2000000000: y :: output_var;
            solve satisfy;
            """);
        Files.writeString(installed.folder.resolve("many.mzn"), "array[1..9000] of var 1..3: x;");
        Files.copy(
                Distribution.built("examples/plugin", "spread"),
                Files.createDirectory(installed.folder.resolve("plugins")).resolve("spread.jar"));
        assertEquals(0, installed.pith("solve", "many.fzn").status());
    }

    @AfterEach
    void nothingIsLeftBehind() throws Exception {
        try (Stream<Path> left = Files.list(installed.temporary)) {
            assertEquals(List.of(), left.toList());
        }
    }

    /** Returns standard error and the status, through a pipe, which has no limit on its size. */
    private String errorsOf(String line) throws Exception {
        if (line.contains(".mzn")) {
            Installation.needMiniZinc();
        }
        return installed
                .shell("export LC_ALL=C; (exec >/dev/null; " + line + "; echo status $? >&2) 2>&1 | cat")
                .out()
                .replace(installed.temporary.toString(), "TMP")
                .replaceAll("pith-minizinc-\\d+", "RUN");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve many.fzn",
                "solve -a many.fzn",
                "solve -a many.mzn",
                "explain many.fzn",
                "constraints",
                "bundles",
                "demo",
                "minizinc install --dir solver",
                "shell </dev/null",
                "--version"
            })
    void lostOutputEndsEveryCommandWithAnError(String command) throws Exception {
        assertEquals(
                "pith: cannot write to standard output: No space left on device\nstatus 2\n",
                errorsOf("pith " + command + " >/dev/full"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"many.fzn", "many.mzn"})
    void aReaderThatHasSeenEnoughIsNoError(String file) throws Exception {
        if (file.endsWith(".mzn")) {
            Installation.needMiniZinc();
        }
        Result result = installed.shell("(pith solve -a " + file + "; echo status $? >&2) | head -c 1");
        assertEquals(new Result(0, "x", "status 0\n"), result);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ulimit -f 0; pith solve many.fzn | in the temporary folder TMP: File too large; set TMPDIR to another",
                "ulimit -f 2; pith solve --plugins plugins many.fzn"
                        + " | in the temporary folder TMP: File too large; set TMPDIR to another",
                "TMPDIR=absent pith solve many.fzn | in the temporary folder absent: No such folder; set TMPDIR to another",
                "ulimit -f 100; pith solve many.mzn | TMP/RUN/model.fzn: File too large; set TMPDIR to another folder",
                "pith solve --report /dev/full many.fzn | /dev/full: No space left on device",
                "mkdir full; ln -s /dev/full full/pith.msc; pith minizinc install --dir full"
                        + " | full/pith.msc: No space left on device"
            })
    void aFileThatCannotBeWrittenIsNamed(String line, String message) throws Exception {
        assertEquals("pith: cannot write " + message + "\nstatus 2\n", errorsOf(line));
    }

    @Test
    void theShellNamesAPluginThatItCannotStore() throws Exception {
        String errors = errorsOf("ulimit -f 2; pith shell --plugins plugins </dev/null");
        assertTrue(errors.matches("(?s)pith: warning: [^\n]*spread.jar: File too large\n.*"), errors);
        assertFalse(errors.contains("\tat "), errors);
    }
}
