package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real Karaf that listens nowhere and knows no remote repository. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the shell script")
class KarafIT {
    private static final Path FEATURES = Path.of("../packaging/karaf/target/classes/features.xml");

    @Test
    void theFeaturesInstallAndADeployedApplicationSolves(@TempDir Path karaf) throws Exception {
        Process tar = new ProcessBuilder(
                        "tar",
                        "xzf",
                        "target/dependency/apache-karaf-minimal.tar.gz",
                        "--strip-components=1",
                        "-C",
                        karaf.toString())
                .start();
        assertEquals(0, tar.waitFor());
        configure(karaf);
        fillRepository(karaf.resolve("system"));
        Files.copy(Distribution.built("examples/osgi-app", "pith-osgi-app"), karaf.resolve("deploy/app.jar"));
        Files.write(karaf.resolve("deploy/requester.jar"), Fixtures.requester());

        Path log = karaf.resolve("console.txt");
        ProcessBuilder builder = new ProcessBuilder(karaf.resolve("bin/karaf").toString(), "server")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("EXTRA_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Process server = builder.start();
        Path answer = karaf.resolve("answer");
        try {
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
            while (!Files.exists(answer) && server.isAlive() && System.nanoTime() < deadline) {
                Thread.sleep(100);
            }
        } finally {
            server.descendants().forEach(ProcessHandle::destroyForcibly);
            server.destroyForcibly().waitFor();
        }
        Path events = karaf.resolve("data/log/karaf.log");
        assertTrue(
                Files.exists(answer), Files.readString(log) + (Files.exists(events) ? Files.readString(events) : ""));
        assertEquals(EmbeddingIT.TIMETABLE, Files.readString(answer));
    }

    private static void configure(Path karaf) throws IOException {
        Path features = karaf.resolve("etc/org.apache.karaf.features.cfg");
        edit(features, "ssh/4.4.8", "pith-flatzinc, pith-sparse");
        edit(
                features,
                "featuresRepositories = ",
                "featuresRepositories = " + FEATURES.toRealPath().toUri() + ", ");
        Files.writeString(karaf.resolve("etc/org.ops4j.pax.url.mvn.cfg"), """
            org.ops4j.pax.url.mvn.offline = true
            org.ops4j.pax.url.mvn.useFallbackRepositories = false
            org.ops4j.pax.url.mvn.localRepository = ${karaf.home}/system
            org.ops4j.pax.url.mvn.defaultRepositories = ${karaf.home.uri}system@id=system
            org.ops4j.pax.url.mvn.repositories = ${karaf.home.uri}system@id=only
            """);
        Files.writeString(
                karaf.resolve("etc/custom.properties"), "\nkaraf.shutdown.port=-1\n", StandardOpenOption.APPEND);
        edit(karaf.resolve("bin/inc"), "$DEFAULT_JAVA_OPTS -Djava.security.manager=allow", "$DEFAULT_JAVA_OPTS");
    }

    private static void edit(Path file, String old, String text) throws IOException {
        String before = Files.readString(file);
        assertTrue(before.contains(old), file + " lacks " + old);
        Files.writeString(file, before.replace(old, text));
    }

    /** Copies each bundle that the features name from the distribution. */
    private static void fillRepository(Path repository) throws IOException {
        Matcher named = Pattern.compile("mvn:([^/]+)/([^/]+)/([^<]+)<").matcher(Files.readString(FEATURES));
        while (named.find()) {
            String artifact = named.group(2);
            Path jar = Stream.of("lib", "bundles", "bundles/shell")
                    .map(folder -> Distribution.HOME.resolve(folder).resolve(artifact + ".jar"))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow();
            Path folder = repository.resolve(named.group(1).replace('.', '/') + "/" + artifact + "/" + named.group(3));
            Path copy = Files.createDirectories(folder).resolve(artifact + "-" + named.group(3) + ".jar");
            Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
