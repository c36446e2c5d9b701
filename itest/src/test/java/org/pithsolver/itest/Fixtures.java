package org.pithsolver.itest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Packs the classes of {@code example.fixture} into bundles, each with one component. */
final class Fixtures {
    private static final String SERVICES = "org.pithsolver.api.service.";
    private static final String IMPORTS = "org.pithsolver.kernel,org.pithsolver.api.flat,org.pithsolver.api.variable,"
            + "org.pithsolver.search,org.pithsolver.api.service;version=";

    private Fixtures() {}

    /** Returns the bundle {@code example.NAME}, which registers the plugin of that name. */
    static byte[] plugin(String name) throws IOException {
        return plugin(name, "[1,2)");
    }

    static byte[] plugin(String name, String apiVersions) throws IOException {
        String service = switch (name) {
            case "Largest" -> "org.pithsolver.search.Heuristic";
            case "Redundant" -> SERVICES + "ModelOperator";
            default -> SERVICES + "ConstraintProvider";
        };
        return bundle(name, apiVersions, """
            <implementation class="example.fixture.Plugins$%s"/>
            <service><provide interface="%s"/></service>\
            """.formatted(name, service));
    }

    static byte[] requester() throws IOException {
        return bundle("Requester", "[1,2)", """
            <implementation class="example.fixture.Requester"/>
            <reference name="timetable" field="timetable" interface="java.util.function.IntFunction"/>\
            """);
    }

    private static byte[] bundle(String name, String apiVersions, String component) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "example." + name);
        headers.putValue("Import-Package", IMPORTS + '"' + apiVersions + '"');
        headers.putValue("Service-Component", "component.xml");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
                Stream<Path> classes = Files.list(Path.of("target/test-classes/example/fixture"))) {
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write("<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='%s'>%s</scr:component>"
                    .formatted(name, component)
                    .getBytes(StandardCharsets.UTF_8));
            for (Path file : classes.toList()) {
                jar.putNextEntry(new JarEntry("example/fixture/" + file.getFileName()));
                Files.copy(file, jar);
            }
        }
        return bytes.toByteArray();
    }
}
