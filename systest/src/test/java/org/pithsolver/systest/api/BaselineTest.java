package org.pithsolver.systest.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the baseline makes of changes to a small API. */
class BaselineTest {
    private static final String RELEASED = """
        package p;
        @org.osgi.annotation.versioning.ConsumerType
        public abstract class A implements Cloneable {
            public static final int LIMIT = 1;
            public void take(java.util.List<Long> values, int... more) {}
            protected abstract void own();
            private void hidden() {}
        }
        """;
    private static final String TAKE = "removed or changed: p.A has take(java.util.List<Long>, int...): void";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "public void take | void take | " + TAKE,
                "public void take | public final void take | " + TAKE,
                "<Long> | <Integer> | " + TAKE,
                "int... | int[] | " + TAKE,
                "more) | more) throws Exception | " + TAKE,
                "= 1 | = 2 | removed or changed: p.A has LIMIT: static final int = 1",
                "implements Cloneable | '' | removed or changed: p.A extends Cloneable",
                "private void hidden() {} | public abstract void more(); | new and abstract, in a type that users"
                        + " implement: p.A needs more()",
                "Cloneable | Cloneable, Runnable | new and abstract, in a type that users implement: p.A needs run()",
                "ConsumerType | ProviderType | removed or changed: p.A is @ConsumerType"
            })
    void aBreakIsNamed(String before, String after, String report) throws IOException {
        assertEquals(List.of(report), breaksBy(before, after));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "private void | public void",
                "hidden | renamed",
                "Cloneable | Cloneable, java.io.Serializable",
                "Cloneable { | Cloneable, Runnable { public void run() {}",
                "abstract void own(); | void own() {}"
            })
    void anAdditionOrAHiddenChangeIsNoBreak(String before, String after) throws IOException {
        assertEquals(List.of(), breaksBy(before, after));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "private void | public void | false | 1.3.0",
                "hidden | renamed | false | 1.2.1",
                "private void | public void | true | 2.0.0",
                "public void take | void take | true | 2.0.0",
                "hidden | renamed | true | 1.2.1"
            })
    void aChangeCallsForOneVersionAndEveryOtherIsToldWhich(String before, String after, boolean internal, String due)
            throws IOException {
        Set<String> released = listingOf(RELEASED, "1.2.1", internal);
        for (String version : List.of("1.2.1", "1.2.2", "1.3.0", "2.0.0")) {
            Baseline baseline = new Baseline(released, listingOf(RELEASED.replace(before, after), version, internal));
            String advice =
                    "Write @Version(\"" + due + "\"), not " + version + ", in org/pithsolver/p/package-info.java";
            assertEquals(List.of(), baseline.breaks());
            assertEquals(
                    version.equals(due) ? List.of() : List.of(advice),
                    baseline.wrongVersions().stream()
                            .map(line -> line.split(", since")[0])
                            .toList());
        }
    }

    @Test
    void aReleaseIsFrozenOnceAndAnEditShows() throws IOException {
        Release release = new Release(folder.resolve("1.0.0"));
        release.freeze(List.of("p version 1.0.0"));
        assertEquals(List.of(), release.editedFiles());
        assertThrows(IllegalStateException.class, () -> release.freeze(List.of("p version 1.1.0")));
        Files.writeString(release.folder().resolve("api.txt"), "p version 1.1.0\n");
        assertEquals(List.of("api.txt"), release.editedFiles());
    }

    private List<String> breaksBy(String before, String after) throws IOException {
        return new Baseline(
                        listingOf(RELEASED, "1.0.0", false), listingOf(RELEASED.replace(before, after), "1.0.0", false))
                .breaks();
    }

    private Set<String> listingOf(String text, String version, boolean internal) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path source = Files.writeString(folder.resolve("A.java"), text);
        Path info = Files.writeString(
                folder.resolve("package-info.java"),
                "@org.osgi.annotation.versioning.Version(\"" + version + "\") package p;");
        String path = classes + File.pathSeparator + System.getProperty("java.class.path");
        String[] arguments = {"-proc:none", "-cp", path, "-d", classes.toString(), source.toString(), info.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        return Listing.of(new Exports(path, List.of(new Exports.Export("p", "b", internal))));
    }
}
