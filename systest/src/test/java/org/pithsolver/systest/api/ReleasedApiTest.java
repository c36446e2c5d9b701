package org.pithsolver.systest.api;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.junit.jupiter.api.Test;

/** Holds the exported packages to the listings of the releases, and to the rules that let them grow. */
class ReleasedApiTest {
    private static final Path RELEASES = Path.of("..", "compat");
    private static final Pattern OWN_TYPE = Pattern.compile("(?<![\\w.])(?!javax?\\.)([a-z]\\w*\\.)+[A-Z][\\w.]*\\w");

    private final Exports all = Exports.of(Path.of(".."));
    private final Exports exports = all.withoutInternal();

    ReleasedApiTest() throws IOException {}

    @Test
    void whatWasReleasedStillStandsAndEachVersionFollowsItsPackage() throws IOException {
        SortedSet<String> present = Listing.of(all);
        List<Release> releases = Release.allIn(RELEASES);
        for (Release release : releases) {
            assertNone(
                    "This breaks code that was written against " + release.name()
                            + ". Put back what was there, and add the new form beside it. Give a new method of a"
                            + " @ConsumerType a body",
                    new Baseline(release.listing(), present).breaks().stream());
        }
        Release last = releases.get(releases.size() - 1);
        assertNone(
                "A package's version must follow its changes since " + last.name(),
                new Baseline(last.listing(), present).wrongVersions().stream());
        String toFreeze = System.getProperty("pith.freeze");
        if (toFreeze != null) {
            new Release(RELEASES.resolve(toFreeze)).freeze(present);
        }
    }

    @Test
    void nothingThatWasFrozenHasBeenEdited() throws IOException {
        for (Release release : Release.allIn(RELEASES)) {
            assertNone(
                    "compat/" + release.name() + " records a release, and never changes. Restore these from git",
                    release.editedFiles().stream());
        }
    }

    @Test
    void everyTypeThatCanBeExtendedSaysByWhom() {
        assertNone(
                "These need to be final, or one of @ProviderType and @ConsumerType",
                exports.types().stream()
                        .filter(ReleasedApiTest::isExtensible)
                        .filter(t -> Exports.isMarked(t, "ProviderType") == Exports.isMarked(t, "ConsumerType")));
    }

    private static boolean isExtensible(TypeElement type) {
        return type.getKind() != ElementKind.ENUM
                && !type.getModifiers().contains(Modifier.FINAL)
                && !type.getModifiers().contains(Modifier.SEALED);
    }

    @Test
    void noFieldCanBeChanged() {
        assertNone(
                "These fields are mutable",
                exports.types().stream()
                        .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
                        .filter(Exports::isVisible)
                        .filter(field -> !field.getModifiers().contains(Modifier.FINAL)
                                || field.asType().getKind() == TypeKind.ARRAY)
                        .map(field -> field.getEnclosingElement() + "." + field));
    }

    @Test
    void noSignatureNamesATypeThatIsNotExported() {
        SortedSet<String> lines = Listing.of(exports);
        Set<String> exported = lines.stream().map(Listing::subjectOf).collect(toSet());
        assertNone(
                "These name a type that users cannot",
                lines.stream()
                        .filter(line -> OWN_TYPE.matcher(line).results().anyMatch(t -> !exported.contains(t.group()))));
    }

    private static void assertNone(String problem, Stream<?> offenders) {
        List<String> lines = offenders.map(Object::toString).toList();
        assertTrue(lines.isEmpty(), () -> problem + ":\n" + String.join("\n", lines) + "\n");
    }
}
