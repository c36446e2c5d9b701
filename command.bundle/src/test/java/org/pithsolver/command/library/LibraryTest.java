package org.pithsolver.command.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;

class LibraryTest {
    private static final Signature ODD = Signature.of("odd_sum(array[int] of var int: x)");

    @TempDir
    Path folder;

    private record Offer(String bundle, List<Signature> signatures) implements ConstraintProvider {
        @Override
        public boolean post(Call call) {
            throw new AssertionError("a library posts nothing");
        }

        @Override
        public boolean holds(Arguments values) {
            throw new AssertionError("a library checks nothing");
        }
    }

    private record Installed(List<Object> services) implements Services {
        @Override
        public <T> List<T> all(Class<T> type) {
            return services.stream().filter(type::isInstance).map(type::cast).toList();
        }

        @Override
        public String originOf(Object service) {
            return ((Offer) service).bundle();
        }

        @Override
        public void close() {}
    }

    private static Object domain(Sort sort) {
        return Proxy.newProxyInstance(
                LibraryTest.class.getClassLoader(), new Class<?>[] {Domain.class}, (proxy, method, arguments) -> sort);
    }

    private static Library library(Object... more) {
        return new Library(new Installed(Stream.concat(Stream.of(domain(Sort.INT), domain(Sort.BOOL)), Stream.of(more))
                .toList()));
    }

    private static Set<String> withCorrections(String... files) {
        return Stream.concat(Stream.of(files), Builtins.CORRECTED.stream()).collect(Collectors.toSet());
    }

    private static Offer offer(Signature... signatures) {
        return new Offer("plugin", List.of(signatures));
    }

    @Test
    void aPluginsConstraintIsDeclaredOnceInEachFormAndCanBeIncluded() {
        Map<String, String> files = library(offer(ODD), offer(ODD)).files();
        assertEquals(withCorrections("redefinitions.mzn", "odd_sum.mzn"), files.keySet());
        assertEquals(
                List.of(
                        "predicate odd_sum(array[int] of var int: x);",
                        "predicate odd_sum_imp(array[int] of var int: x, var bool: b);",
                        "predicate odd_sum_reif(array[int] of var int: x, var bool: b);"),
                files.get("redefinitions.mzn")
                        .lines()
                        .filter(line -> line.startsWith("predicate"))
                        .toList());
    }

    @Test
    void ofBuiltinsOnlyHalfReifiedFormsAreDeclared() {
        Map<String, String> files = library(offer(
                        Signature.of("int_le_reif(var int: a, var int: b, var bool: r)"),
                        Signature.of("int_le_imp(var int: a, var int: b, var bool: r)"),
                        ODD.undeclared()))
                .files();
        assertEquals(withCorrections("redefinitions.mzn"), files.keySet());
        assertEquals(
                List.of("predicate int_le_imp(var int: x, var int: y, var bool: b);"),
                files.get("redefinitions.mzn")
                        .lines()
                        .filter(line -> line.startsWith("predicate"))
                        .toList());
    }

    @Test
    void withoutASetDomainSetsAreDecomposed() {
        Offer sets = offer(Signature.of("own(var set of int: s)").withMiniZinc("fzn_disjoint.mzn", "% own"));
        Map<String, String> without = library(sets).files();
        assertEquals(withCorrections("redefinitions.mzn"), without.keySet());
        assertTrue(without.get("redefinitions.mzn").contains("include \"nosets.mzn\";"));
        Map<String, String> with = library(sets, domain(Sort.SET)).files();
        assertTrue(with.containsKey("fzn_disjoint.mzn"));
        assertFalse(with.get("redefinitions.mzn").contains("nosets"));
    }

    @Test
    void aReplacedStandardFileStillDefinesItsOtherPredicates() {
        String text = library(offer(Signature.of("array_int_maximum(var int: m, array[int] of var int: x)")))
                .files()
                .get("redefinitions-2.0.mzn");
        assertEquals(
                List.of("predicate array_int_maximum(var int: m, array[int] of var int: xs);"),
                text.lines().filter(line -> line.contains("array_int_maximum")).toList());
        assertTrue(text.contains("predicate array_int_minimum(var int: m, array[int] of var int: xs) ="));
    }

    @Test
    void theFirstBundleToDefineAPredicateWins() {
        String text = library(
                        new Offer("first", List.of(ODD.withMiniZinc("f.mzn", "predicate f(int: x) = true;"))),
                        new Offer("second", List.of(ODD.withMiniZinc("f.mzn", "predicate f(int: x) = false;"))),
                        new Offer("third", List.of(ODD.withMiniZinc("f.mzn", "predicate g(int: x) = true;"))))
                .files()
                .get("f.mzn");
        assertEquals(
                List.of("predicate f(int: x) = true;", "predicate g(int: x) = true;"),
                text.lines().skip(1).toList());
    }

    @Test
    void aReplacedGlobalTakesThePlaceOfItsStandardReification() {
        Map<String, String> files = library(offer(ODD.withMiniZinc(
                        "fzn_odd.mzn", "% a; b\npredicate fzn_odd(array[int] of var int: b,) = odd_sum(b);")))
                .files();
        assertTrue(files.get("fzn_odd.mzn").endsWith("""
                    predicate fzn_odd_imp(array[int] of var int: b, var bool: bb) =
                      bb -> (odd_sum(b));
                    predicate fzn_odd_reif(array[int] of var int: b, var bool: bb) =
                      bb <-> (odd_sum(b));
                    """));
        assertTrue(files.get("fzn_odd_reif.mzn").endsWith("\ninclude \"fzn_odd.mzn\";\n"));
    }

    @Test
    void aReplacementWithFreeVariablesKeepsTheStandardReification() {
        Map<String, String> files = library(offer(ODD.withMiniZinc(
                        "fzn_odd.mzn", "predicate fzn_odd(var int: x) = let { var 0..1: y; } in odd_sum([x, y]);")))
                .files();
        assertTrue(files.get("fzn_odd.mzn").contains("fzn_odd_imp"));
        assertFalse(files.get("fzn_odd.mzn").contains("fzn_odd_reif"));
        assertFalse(files.containsKey("fzn_odd_reif.mzn"));
    }

    @Test
    void aFreeVariableIsSeenAfterASetLiteral() {
        String text = "predicate fzn_odd(var int: x) = let { set of int: s = {0, 2}; var s: y } in odd_sum([x, y]);";
        Map<String, String> files =
                library(offer(ODD.withMiniZinc("fzn_odd.mzn", text))).files();
        assertFalse(files.get("fzn_odd.mzn").contains("fzn_odd_reif"));
    }

    @Test
    void aPluginsOwnReificationIsLeftAlone() {
        String plain = "predicate fzn_odd(var int: x) = odd_sum([x]);";
        String reified = "predicate fzn_odd_reif(var int: x, var bool: b) = b <-> x mod 2 = 1;";
        Map<String, String> files = library(offer(ODD.withMiniZinc("fzn_odd.mzn", plain)
                        .withMiniZinc("fzn_odd_reif.mzn", reified)
                        .withMiniZinc("odd.mzn", "predicate odd_sum_reif(array[int] of var int: x, var bool: b) = b;")))
                .files();
        assertEquals(List.of(plain), files.get("fzn_odd.mzn").lines().skip(1).toList());
        assertEquals(
                List.of(reified), files.get("fzn_odd_reif.mzn").lines().skip(1).toList());
        assertFalse(files.get("redefinitions.mzn").contains("odd_sum_"));
    }

    @Test
    void aFileOutsideTheLibraryIsRefused() {
        assertThrows(ModelException.class, () -> library(offer(ODD.withMiniZinc("../f.mzn", ""))));
    }

    @Test
    void writingAgainRemovesStaleFilesAndKeepsTheUsers() throws IOException {
        library(offer(ODD)).write(folder);
        Files.writeString(folder.resolve("mine.mzn"), "% mine");
        library().write(folder);
        assertEquals(
                withCorrections("redefinitions.mzn", "mine.mzn"),
                Set.of(folder.toFile().list()));
    }

    @Test
    @DisabledOnOs(WINDOWS)
    void theScriptPassesEveryWordUnchanged() throws Exception {
        List<String> words = List.of("it's", "$HOME `date` \"a b\" \\ *");
        Installation.write(
                folder,
                library(),
                Stream.concat(Stream.of("printf", "%s\\n"), words.stream()).toList());
        Process script = new ProcessBuilder(folder.resolve("fzn-pith").toString(), "my model.fzn").start();
        String printed = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, script.waitFor());
        assertEquals(
                List.of(words.get(0), words.get(1), "my model.fzn"),
                printed.lines().toList());
    }

    @Test
    void theWindowsScriptQuotesItsWords() {
        String script = Installation.batchScript(List.of("C:\\R&D 100%\\pith.cmd", "--plugins=D:\\"));
        assertTrue(script.endsWith("\r\n\"C:\\R&D 100%%\\pith.cmd\" \"--plugins=D:\\\\\" %*\r\n"), script);
        assertThrows(ModelException.class, () -> Installation.batchScript(List.of("a\"b")));
    }
}
