package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.itest.Installation.Result;
import org.pithsolver.itest.Installation.Run;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the shell script")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LauncherIT {
    private static final Result SOLVED = new Result(0, Models.KNAPSACK_ANSWER, "");

    private Installation installed;

    @BeforeAll
    void unpack(@TempDir Path parent) throws Exception {
        installed = new Installation(parent);
        Files.writeString(installed.folder.resolve("my model.fzn"), Models.KNAPSACK);
    }

    @Test
    void severalPithsSolveAtOnceAndLeaveNoTemporaryFiles() throws Exception {
        assertEquals(SOLVED, installed.pith("solve", "my model.fzn"));
        List<Run> runs = new ArrayList<>();
        runs.add(installed.startPith("solve", "my model.fzn", "-f"));
        runs.add(installed.startPith("solve", "--learning", "off", "my model.fzn"));
        runs.add(installed.startPith("solve", "--memory", "32m", "my model.fzn"));
        for (Run run : runs) {
            assertEquals(SOLVED, run.finish());
        }
        try (Stream<Path> left = Files.list(installed.temporary)) {
            assertEquals(List.of(), left.toList());
        }
    }

    @Test
    void aPathWithAccentsIsReadInAnAsciiLocale() throws Exception {
        String copyAndSolve = "f=$(printf 'mod\\303\\250le.fzn'); cp 'my model.fzn' $f;"
                + " LC_ALL=C \"$0\" solve $f; status=$?; rm $f; exit $status";
        assertEquals(
                SOLVED,
                installed
                        .start(List.of("sh", "-c", copyAndSolve, installed.script.toString()))
                        .finish());
    }

    @Test
    void theScriptWorksThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(installed.folder.resolve("link"), installed.script);
        assertEquals(
                new Result(0, "Pith " + System.getProperty("pith.version") + "\n", ""),
                installed.start(List.of(link.toString(), "--version")).finish());
    }

    @Test
    void aBundleThatIsLeftOutIsNotListed() throws Exception {
        Result listed = installed.pith("bundles", "--without", "set");
        assertEquals(0, listed.status(), listed.err());
        assertTrue(listed.out().contains("org.pithsolver.fd "), listed.out());
        assertFalse(listed.out().contains("org.pithsolver.set "), listed.out());
        assertTrue(listed.out().lines().allMatch(line -> line.contains(" active ")), listed.out());
    }

    @Test
    void leavingOutAnUnknownBundleIsBadUsage() throws Exception {
        Result refused = installed.pith("solve", "--without", "sets", "my model.fzn");
        assertEquals(2, refused.status());
        assertEquals("", refused.out());
        assertTrue(refused.err().startsWith("pith: --without sets: no such bundle"), refused.err());
    }

    @Test
    void aCommandWhoseBundleIsLeftOutNamesTheBundle() throws Exception {
        Result refused = installed.pith("solve", "--without", "flatzinc", "my model.fzn");
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("org.pithsolver.flatzinc"), refused.err());
        refused = installed.pith("solve", "--without", "command", "my model.fzn");
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("org.pithsolver.command"), refused.err());
    }

    @Test
    void leavingOutFlatZincLeavesOutTheCommandsWithNoWarning() throws Exception {
        Result listed = installed.pith("bundles", "--without", "flatzinc");
        assertEquals("", listed.err());
        assertFalse(listed.out().contains("org.pithsolver.command "), listed.out());
        assertEquals(
                "", installed.shell("pith shell --without flatzinc </dev/null").err());
    }

    @Test
    void faultyPluginsAreNamedWithTheirCausesAndTheSolveGoesOn() throws Exception {
        Path plugins = Files.createDirectory(installed.folder.resolve("my plugins"));
        Files.writeString(plugins.resolve("torn.jar"), "not a jar");
        writeBundle(plugins, "sound", "org.pithsolver.kernel,javax.xml.parsers");
        writeBundle(plugins, "future", "org.pithsolver.kernel;version=\"[9,10)\"");

        Result solved = installed.pith("solve", "--plugins", "my plugins", "my model.fzn");

        assertEquals(0, solved.status(), solved.err());
        assertEquals(Models.KNAPSACK_ANSWER, solved.out());
        List<String> warnings = solved.err().lines().toList();
        assertEquals(2, warnings.size(), solved.err());
        assertTrue(warnings.get(0).contains("torn.jar"), solved.err());
        assertEquals(
                "pith: warning: bundle future did not start: no bundle exports the package org.pithsolver.kernel"
                        + " at version 9.0.0 or later and before 10.0.0",
                warnings.get(1));
    }

    @Test
    @Timeout(120)
    void sigtermEndsTheSearchWithAWholeSolution() throws Exception {
        Files.writeString(installed.folder.resolve("endless.fzn"), Models.endless());
        Run run = installed.startPith("solve", "-i", "-t", "100000", "endless.fzn");
        while (run.process().isAlive() && Files.size(run.out()) == 0) {
            Thread.sleep(20);
        }
        run.process().destroy();

        Result stopped = run.finish();
        assertEquals(0, stopped.status(), stopped.err());
        assertTrue(stopped.out().endsWith(";\n----------\n"), stopped.out());
    }

    @Test
    void miniZincSolvesThroughTheInstalledConfiguration() throws Exception {
        Installation.needMiniZinc();
        Files.writeString(installed.folder.resolve("sum.mzn"), """
            include "globals.mzn";
            array[1..3] of var 1..3: x;
            constraint all_different(x);
            solve maximize 100 * x[1] + 10 * x[2] + x[3];
            output [show(x)];
            """);
        String answer = "[3, 2, 1]\n----------\n==========\n";

        Result written = installed.pith("minizinc", "install", "--dir", "my config");
        assertEquals(0, written.status(), written.err());
        Result solved = installed
                .start(List.of("minizinc", "--solver", "my config/pith.msc", "sum.mzn"))
                .finish();
        assertEquals(answer, solved.out(), solved.err());
        assertEquals(answer, installed.pith("solve", "sum.mzn").out());
    }

    @Test
    void theMipAddOnIsAskedForAndThenSolves() throws Exception {
        String[] solve = {"solve", "--engine", "mip", "my model.fzn"};
        addAsTold("mip", installed.pith(solve));
        assertEquals(SOLVED, installed.pith(solve));
    }

    @Test
    void theClusterAddOnIsAskedForAndThenSolves() throws Exception {
        String port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = Integer.toString(free.getLocalPort());
        }
        addAsTold("cluster", installed.pith("worker", port));
        Run worker = installed.startPith("worker", port);
        try {
            Result solved = installed.pith("solve", "--cluster", port, "my model.fzn");
            assertEquals(Models.KNAPSACK_ANSWER, solved.out(), solved.err());
        } finally {
            worker.process().destroy();
            worker.finish();
        }
    }

    /** Runs the command that a refusal gives, in the folder of the add-on's archive. */
    private void addAsTold(String name, Result refused) throws Exception {
        assertEquals(2, refused.status(), refused.err());
        String command = refused.err().substring(refused.err().indexOf("tar xzf"));
        String folder = Distribution.addOn(name).getParent().toString();
        Result added = installed
                .start(List.of("sh", "-c", "cd \"$0\" && " + command, folder))
                .finish();
        assertEquals(0, added.status(), added.err());
    }

    @Test
    void theZipHoldsBothStartScripts() throws Exception {
        try (ZipFile zip = new ZipFile(Distribution.archive("zip").toFile())) {
            assertNotNull(zip.getEntry(Distribution.NAME + "/bin/pith"));
            assertNotNull(zip.getEntry(Distribution.NAME + "/bin/pith.cmd"));
        }
    }

    private static void writeBundle(Path folder, String name, String imports) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", name);
        manifest.getMainAttributes().putValue("Import-Package", imports);
        new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")), manifest).close();
    }
}
