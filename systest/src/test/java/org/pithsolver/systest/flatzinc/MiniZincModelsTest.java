package org.pithsolver.systest.flatzinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;
import org.pithsolver.command.MiniZincCommand;
import org.pithsolver.command.SolveCommand;

/** Models go through a real MiniZinc, with the library that the installed services give. */
@Timeout(120)
class MiniZincModelsTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void requireMiniZinc() {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(place -> Files.isExecutable(Path.of(place, "minizinc")));
        assertTrue(found || !"true".equals(System.getenv("CI")), "CI needs minizinc on the PATH");
        assumeTrue(found, "skipped: minizinc is not on the PATH");
    }

    /** The class path's services, with a change to each list of them. */
    private record Altered(Services all, UnaryOperator<Stream<Object>> change) implements Services {
        static Platform platform(UnaryOperator<Stream<Object>> change) {
            return () -> new Altered(Platform.local().lease(), change);
        }

        @Override
        public <T> List<T> all(Class<T> type) {
            return change.apply(all.all(type).stream().map(Object.class::cast))
                    .filter(type::isInstance)
                    .map(type::cast)
                    .toList();
        }

        @Override
        public String originOf(Object service) {
            return all.originOf(service);
        }

        @Override
        public void close() {
            all.close();
        }
    }

    /** A third party's constraint. It also replaces two standard files, and leaves their predicates to the library. */
    private static final class NotSeven implements ConstraintProvider {
        @Override
        public List<Signature> signatures() {
            return List.of(Signature.of("not_seven(var int: x)")
                    .withMiniZinc("redefinitions-2.0.2.mzn", "predicate redundant_constraint(var bool: b) = true;")
                    .withMiniZinc("redefinitions-2.5.2.mzn", ""));
        }

        @Override
        public boolean post(Call call) {
            call.intVar(0).remove(7);
            return true;
        }

        @Override
        public boolean holds(Arguments values) {
            return values.integer(0) != 7;
        }
    }

    private String model(String text) throws IOException {
        return Files.writeString(folder.resolve("my model.mzn"), text).toString();
    }

    private Answer enumerate(String text, UnaryOperator<Stream<Object>> change) throws IOException {
        return Answer.of(new SolveCommand(Altered.platform(change)), "--all-solutions", "--statistics", model(text));
    }

    @Test
    void theExamplePrintsItsOwnOutput() {
        Answer answer = Answer.solve("../examples/bakery.mzn", "../examples/bakery.dzn");
        assertTrue(answer.out().startsWith("Rye: mix at "), answer.toString());
        assertTrue(answer.out().endsWith("finish = 179\n----------\n==========\n"), answer.toString());
    }

    @Test
    void aTimeLimitThatEndsTheCompilationGivesUnknown() throws IOException {
        String slow = model("int: n = sum(i in 1..2000)(sum(j in 1..2000)((i * j) mod 2)); var 0..n: x;");
        assertEquals(new Answer(0, "=====UNKNOWN=====\n", ""), Answer.solve("--time-limit=20", slow));
    }

    @Test
    void aPluginsConstraintCanBeIncluded() throws IOException {
        Answer answer = enumerate(
                "include \"not_seven.mzn\"; var 6..8: x; constraint not_seven(x);",
                services -> Stream.concat(services, Stream.of(new NotSeven())));
        assertEquals(
                List.of("x = 6;", "x = 8;"),
                answer.out().lines().filter(l -> l.startsWith("x")).sorted().toList());
    }

    @Test
    void elementsStillWorkWhenTheirStandardFilesAreReplaced() throws IOException {
        Answer answer = enumerate("""
            array[2..3, -1..1] of var 0..1: a; array[5..6] of var bool: b; var 2..3: i; var -1..1: j; var 5..6: k;
            constraint a[i, j] = 1 /\\ sum(a) = 1 /\\ b[k] /\\ sum(b) = 1 /\\ symmetry_breaking_constraint(k = 6);
            output ["at \\(fix(a[i, j])) \\(fix(b[k]))\\n"];\
            """, services -> Stream.concat(services, Stream.of(new NotSeven())));
        assertTrue(answer.out().startsWith("at 1 true\n"), answer.toString());
        assertTrue(answer.out().contains("solutions=6\n"), answer.toString());
    }

    @Test
    void withoutASetDomainMiniZincDecomposesSets() throws IOException {
        Answer answer = enumerate(
                "include \"globals.mzn\"; var set of 1..4: s; var set of 1..4: t;"
                        + " constraint card(s) = 2 /\\ card(t) = 1 /\\ disjoint(s, t);",
                services -> services.filter(
                        s -> !(s instanceof Domain domain && domain.sort().equals(Sort.SET))));
        assertEquals(12, answer.solutions(), answer.toString());
        assertTrue(answer.out().contains("setVariables=0\n"));
    }

    @Test
    void withoutAProviderMiniZincDecomposesAGlobal() throws IOException {
        Answer answer = enumerate(
                "include \"globals.mzn\"; array[1..3] of var 1..3: x; constraint all_different(x);",
                services -> services.filter(s -> !s.getClass().getName().startsWith("org.pithsolver.globals")));
        assertEquals(6, answer.solutions(), answer.toString());
        assertTrue(answer.out().contains("constraints=3\n"));
    }

    @Test
    void miniZincsErrorsAreBadInput() throws IOException {
        Answer syntax = Answer.solve(model("var 1..3: x\nsolve satisfy;"));
        assertEquals(2, syntax.status());
        assertTrue(syntax.err().contains("my model.mzn:2"), syntax.err());
        assertEquals(
                2,
                Answer.solve(model("var 1..3: x; output [assert(fix(x) > 5, \"small\", \"\")];"))
                        .status());
    }

    @Test
    void theInstalledConfigurationHalfReifies() throws Exception {
        Path place = folder.resolve("my solvers");
        assertEquals(
                0,
                Answer.of(new MiniZincCommand(), "--dir=" + place, "--learning=off", "install")
                        .status());
        assertTrue(Files.readString(place.resolve("fzn-pith")).contains("'solve' '--learning=off' \"$@\""));
        List<String> command = new ArrayList<>(List.of("minizinc", "-c", "--output-fzn-to-stdout", "--solver"));
        command.add(place.resolve("pith.msc").toString());
        command.add(model("var 0..9: x; var 0..9: y; constraint x + y <= 3 \\/ x - y >= 5;"));
        Process minizinc = new ProcessBuilder(command).redirectErrorStream(true).start();
        String flat = new String(minizinc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, minizinc.waitFor(), flat);
        assertTrue(flat.contains("constraint int_lin_le_imp("), flat);
    }
}
