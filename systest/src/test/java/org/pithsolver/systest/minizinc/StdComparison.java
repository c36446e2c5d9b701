package org.pithsolver.systest.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.flatzinc.library.Library;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/**
 * Checks that a global has the same solutions through Pith's MiniZinc library, with learning on and off, as through
 * MiniZinc's own decomposition. MiniZinc only compiles; the solving is done in this JVM.
 *
 * <pre>{@code
 * StdComparison.of("all_equal", d -> "all_equal(" + d.intVars(d.length(4), 0, 2) + ")")
 *         .handsOver("pith_all_equal").reified().run();
 * }</pre>
 *
 * <p>Cases are seeded. Every second may repeat variables, and of every four the third has empty arrays and the fourth
 * is reified. The system property {@code pith.testkit.scale} multiplies their number.
 */
public final class StdComparison {
    private static final int COMPILE_SECONDS = 60;
    private static final String OBSERVERS = """
        annotation seen(int: number, var int: x);
        annotation seen(int: number, var bool: x);
        annotation seen(int: number, var set of int: x);
        """;

    private final String file;
    private final Function<Draw, String> generator;
    private String expected = "";
    private boolean reified;
    private int cases = 4;

    private StdComparison(String file, Function<Draw, String> generator) {
        this.file = file;
        this.generator = generator;
    }

    /** Starts a check of the constraints that a generator writes, which need the library's {@code file.mzn}. */
    public static StdComparison of(String file, Function<Draw, String> generator) {
        return new StdComparison(file, generator);
    }

    /** Requires some case to reach Pith as a constraint whose name starts so. */
    public StdComparison handsOver(String constraint) {
        expected = constraint;
        return this;
    }

    /** Reifies every fourth case. */
    public StdComparison reified() {
        reified = true;
        return this;
    }

    /** Sets the number of cases. The default is 4, and each takes about 0.15 s. */
    public StdComparison cases(int count) {
        cases = count;
        return this;
    }

    /** Runs the cases. Without MiniZinc the test is skipped, except in CI, where it fails. */
    public void run() {
        requireMiniZinc();
        try (Services services = Platform.local().lease()) {
            Path folder = Files.createTempDirectory("pith-std");
            try {
                new Library(services).write(folder.resolve("pith"));
                runCases(services, folder);
            } finally {
                delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("interrupted", e);
        }
    }

    private static void requireMiniZinc() {
        boolean found = Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "minizinc")));
        assertTrue(found || !"true".equals(System.getenv("CI")), "CI needs minizinc on the PATH");
        assumeTrue(found, "skipped: minizinc is not on the PATH");
    }

    private void runCases(Services services, Path folder) throws IOException, InterruptedException {
        boolean handedOver = expected.isEmpty();
        boolean anySolution = false;
        double count = cases * Double.parseDouble(System.getProperty("pith.testkit.scale", "1"));
        for (int number = 0; number < count; number++) {
            String model = model(number);
            Files.writeString(folder.resolve("model.mzn"), model);
            Process standard = compile(folder, "std", false);
            Process own = compile(folder, "pith", true);
            boolean standardCompiled = succeeds(standard);
            boolean ownCompiled = succeeds(own);
            if (!standardCompiled) {
                continue; // the decomposition refuses some edge cases, and then defines nothing
            }
            assertTrue(ownCompiled, Files.readString(folder.resolve("pith.log")) + model);
            List<String> wanted = solutions(services, FlatZinc.read(folder.resolve("std.fzn")), false);
            FlatZinc flat = FlatZinc.read(folder.resolve("pith.fzn"));
            assertEquals(wanted, solutions(services, flat, true), "with learning on:\n" + model);
            assertEquals(wanted, solutions(services, flat, false), "with learning off:\n" + model);
            anySolution |= !wanted.isEmpty();
            handedOver |=
                    flat.model().constraints().stream().anyMatch(c -> c.name().startsWith(expected));
        }
        assertTrue(anySolution, "no case compiles and has a solution\n" + Files.readString(folder.resolve("std.log")));
        assertTrue(handedOver, "no case reaches Pith as " + expected);
    }

    private String model(int number) {
        Draw draw = new Draw(number, 31L * file.hashCode() + number);
        String constraint = generator.apply(draw);
        if (reified && number % 4 == 3) {
            constraint = draw.variable("bool") + " <-> (" + constraint + ")";
        }
        return "include \"" + file + ".mzn\";\n" + OBSERVERS + draw.declarations() + "constraint " + constraint
                + ";\nsolve" + draw.observations() + " satisfy;\n";
    }

    private static Process compile(Path folder, String name, boolean ownLibrary) throws IOException {
        String library = ownLibrary ? ", \"mznlib\": \"pith\"" : "";
        Files.writeString(
                folder.resolve(name + ".msc"),
                "{\"id\": \"test." + name + "\", \"name\": \"" + name + "\", \"version\": \"1\", "
                        + "\"executable\": \"minizinc\"" + library + "}");
        List<String> command = new ArrayList<>(List.of("minizinc", "-c", "--solver", "./" + name + ".msc"));
        command.addAll(ownLibrary ? List.of() : List.of("-G", "std"));
        command.addAll(List.of("--no-output-ozn", "--fzn", name + ".fzn", "model.mzn"));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile())
                .start();
    }

    private static boolean succeeds(Process compiler) throws InterruptedException {
        try {
            assertTrue(compiler.waitFor(COMPILE_SECONDS, TimeUnit.SECONDS), "MiniZinc did not finish");
            return compiler.exitValue() == 0;
        } finally {
            compiler.destroyForcibly();
        }
    }

    /** Returns each solution as text, in order, and as often as it is found. */
    private static List<String> solutions(Services services, FlatZinc flat, boolean learning) {
        List<String> found = new ArrayList<>();
        SolveOptions options = SolveOptions.defaults().withAllSolutions(true).withLearning(learning);
        Term[] seen = new Term[flat.model().search().size()];
        for (Annotation observation : flat.model().search()) {
            long number = (Long) ((Constant) observation.arguments().get(0)).value();
            seen[(int) number] = observation.arguments().get(1);
        }
        FlatModel model = flat.model().copy();
        model.setSearch(List.of());
        for (Term term : seen) {
            if (term instanceof FlatVar variable) {
                model.markOutput(variable);
            }
        }
        FlatResult result = FlatSolver.solve(services, model, options, solution -> {
            List<Object> values = new ArrayList<>();
            for (Term term : seen) {
                values.add(term instanceof FlatVar variable ? solution.value(variable) : ((Constant) term).value());
            }
            return found.add(values.toString());
        });
        assertTrue(result.outcome().isComplete());
        Collections.sort(found);
        return found;
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
