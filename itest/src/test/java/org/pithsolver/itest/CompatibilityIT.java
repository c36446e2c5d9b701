package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.itest.Installation.Result;

/** A plugin, a client, files and commands that were made for 1.0.0 give this build's user what they gave there. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the shell script")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CompatibilityIT {
    private static final Path RELEASE = Path.of("../compat/1.0.0");
    private static final String CLIENT = "com.example.client.Client";

    private Installation installed;
    private Path plugin;
    private Path client;
    private Path check;

    @BeforeAll
    void buildAgainstTheRelease(@TempDir Path parent) throws Exception {
        installed = new Installation(parent);
        OldBuild build = new OldBuild(RELEASE, parent.resolve("build"));
        plugin = build.bundle("plugin", installed.folder.resolve("plugin"));
        client = build.bundle("client", installed.folder.resolve("client"));
        check = build.bundle("check", installed.folder.resolve("check"));
        try (Stream<Path> files = Files.list(RELEASE.resolve("commands"))) {
            for (Path file : files.toList()) {
                Files.copy(file, installed.folder.resolve(file.getFileName()));
            }
        }
    }

    @Test
    void theSourcesStillCompile(@TempDir Path classes) throws IOException {
        OldBuild.compile(RELEASE, withPith(testKit()), classes);
        assertTrue(Files.exists(classes.resolve(CLIENT.replace('.', '/') + ".class")));
    }

    @Test
    void theJarsRunOnTheClassPath() throws Exception {
        assertEquals(clientsAnswer(), java("-cp", OldBuild.pathOf(withPith(plugin, client)), CLIENT));
    }

    @Test
    void theJarsRunOnTheModulePath() throws Exception {
        String modules = OldBuild.pathOf(withPith(plugin, client));
        assertEquals(
                clientsAnswer(),
                java("-p", modules, "--add-modules", "ALL-MODULE-PATH", "-m", "com.example.client/" + CLIENT));
    }

    @Test
    void theJarsRunInOsgiWithTheImportRangesOfTheirTime() throws Exception {
        try (JarFile jar = new JarFile(plugin.toFile())) {
            String imports = jar.getManifest().getMainAttributes().getValue("Import-Package");
            assertTrue(imports.contains("org.pithsolver.api.service;version=\"[1.0,2)\""), imports);
        }
        assertEquals(clientsAnswer(), installed.pith("demo", "--plugins", "plugin", "--plugins", "client"));
    }

    @Test
    void thePluginStillPassesTheTestKit() throws Exception {
        String classPath = OldBuild.pathOf(withPith(testKit(), plugin, check));
        assertEquals(new Result(0, "passed\n", ""), java("-cp", classPath, "com.example.check.Check"));
    }

    /** A MiniZinc library that the release installed, and FlatZinc made with it, may call any of them. */
    @Test
    void everyConstraintKeepsItsNameAndParameters() throws Exception {
        Set<String> present = installed
                .pith("constraints")
                .out()
                .lines()
                .map(line -> line.replaceFirst(" +\\S+ +", "").replaceAll(": [\\w']+", ""))
                .collect(Collectors.toSet());
        List<String> lost = new ArrayList<>(Files.readAllLines(RELEASE.resolve("constraints.txt")));
        lost.removeAll(present);
        assertEquals(List.of(), lost);
    }

    @TestFactory
    Stream<DynamicTest> everyCommandPrintsWhatItDid() throws IOException {
        return Stream.of(Files.readString(RELEASE.resolve("commands.txt")).split("(?m)^\\$ "))
                .skip(1)
                .map(entry -> entry.split("\n", 2))
                .map(entry -> dynamicTest(entry[0], () -> expect(entry[0], entry[1])));
    }

    private void expect(String command, String output) throws Exception {
        if (command.contains(".mzn")) {
            Installation.needMiniZinc();
        }
        Result result = installed.shell(command);
        assertEquals(output, result.out(), () -> command + "\n" + result.err());
        assertEquals(0, result.status(), () -> command + "\n" + result.err());
    }

    private static Result clientsAnswer() throws IOException {
        return new Result(0, Files.readString(RELEASE.resolve("client.txt")), "");
    }

    private Result java(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(List.of(arguments));
        return installed.start(command).finish();
    }

    private static Path testKit() {
        return Distribution.built("testkit", "pith-testkit");
    }

    private static List<Path> withPith(Path... others) {
        Stream<Path> own = Distribution.bundles().stream()
                .filter(jar -> jar.getFileName().toString().startsWith("pith-"));
        return Stream.concat(own, Stream.of(others)).toList();
    }
}
