package org.pithsolver.itest;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.osgi.Builder;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Builds the code in a release's folder as its author did at the time: with javac and bnd, against that release's API.
 * The release's jars are in no repository, so {@link Stubs} stand in for them.
 */
final class OldBuild {
    /** OSGi's annotations, from the class path of the tests. Nothing else on it may reach the compiler. */
    private static final List<Path> ANNOTATIONS = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(jar -> jar.getFileName().toString().matches("org\\.osgi\\..*annotation.*"))
            .toList();

    private final Path release;
    private final Path output;
    private final List<Path> classPath = new ArrayList<>();

    OldBuild(Path release, Path output) throws IOException {
        this.release = release;
        this.output = output;
        Stubs stubs = new Stubs(Files.readAllLines(release.resolve("api.txt")));
        stubs.write(output.resolve("api-sources"));
        Path api = compile(output.resolve("api-sources"), List.of(), output.resolve("api"));
        Files.writeString(
                Files.createDirectory(api.resolve("META-INF")).resolve("MANIFEST.MF"),
                stubs.packages().entrySet().stream()
                        .map(export -> export.getKey() + ";version=" + export.getValue())
                        .collect(joining(",\n ", "Bundle-SymbolicName: api\nExport-Package: ", "\n")));
        classPath.add(api);
    }

    /** Builds the bundle {@code com.example.NAME} alone in a folder, and lets the next ones compile against it. */
    Path bundle(String name, Path folder) throws Exception {
        Path classes = compile(release.resolve(name), classPath, output.resolve(name));
        Path jar = Files.createDirectories(folder).resolve("com.example." + name + ".jar");
        try (Builder bnd = new Builder()) {
            bnd.setProperty("Bundle-SymbolicName", "com.example." + name);
            bnd.setProperty("-privatepackage", "com.example." + name);
            bnd.setProperty("-includeresource", "\"" + release.resolve(name).toAbsolutePath() + "\"");
            classPath.add(classes);
            for (Path entry : classPath) {
                bnd.addClasspath(entry.toFile());
            }
            bnd.build().write(jar.toFile());
            assertEquals(List.of(), bnd.getErrors());
        }
        return jar;
    }

    /** Compiles a folder of sources, and returns the folder of their classes. */
    static Path compile(Path sources, List<Path> against, Path classes) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none", "-d", classes.toString()));
        arguments.addAll(List.of(
                "-cp",
                pathOf(Stream.concat(ANNOTATIONS.stream(), against.stream()).toList())));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log);
        int status =
                ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertTrue(status == 0, log::toString);
        return classes;
    }

    static String pathOf(List<Path> entries) {
        return entries.stream().map(Path::toString).collect(joining(File.pathSeparator));
    }
}
