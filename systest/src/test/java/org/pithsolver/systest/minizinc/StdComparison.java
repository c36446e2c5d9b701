package org.pithsolver.systest.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.systest.random.Truth;

/**
 * Checks that a global has the same solutions through Pith's MiniZinc library, with learning on and off, as through
 * MiniZinc's own decomposition. MiniZinc only compiles; the solving is done in this JVM.
 *
 * <pre>{@code
 * StdComparison.of("all_equal", d -> "all_equal(" + d.intVars(d.length(4), 0, 2) + ")")
 *         .handsOver("pith_all_equal").run();
 * }</pre>
 *
 * <p>Each case is then implied, negated and reified, and held against those solutions. Cases are seeded. Every second may
 * repeat variables, and the third of every four has empty arrays. The system property {@code pith.testkit.scale}
 * multiplies their number.
 */
public final class StdComparison {
    /** Under a condition each assignment is a solution, so larger cases are checked only outright. */
    private static final int MOST_ASSIGNMENTS = 5000;

    private final String file;
    private final Function<Draw, String> generator;
    private String expected = "";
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

    /** Sets the number of cases. The default is 4, and each takes about 0.15 s. */
    public StdComparison cases(int count) {
        cases = count;
        return this;
    }

    /** Runs the cases. Without MiniZinc the test is skipped, except in CI, where it fails. */
    public void run() {
        try (Services services = Platform.local().lease();
                Workshop workshop = new Workshop(services)) {
            runCases(workshop);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void runCases(Workshop workshop) throws IOException {
        boolean handedOver = expected.isEmpty();
        boolean anySolution = false;
        String include = "include \"" + file + ".mzn\";\n";
        String refusal = "";
        Conditions conditions = new Conditions();
        double count = cases * Double.parseDouble(System.getProperty("pith.testkit.scale", "1"));
        for (int number = 0; number < count; number++) {
            Draw draw = new Draw(number, 31L * file.hashCode() + number);
            String constraint = generator.apply(draw);
            String model = include + Observed.DECLARATIONS + draw.declarations() + "constraint " + constraint
                    + ";\nsolve" + Observed.annotations(0, draw.variables()) + " satisfy;\n";
            Workshop.Compilation standard = workshop.withStandard(model);
            Workshop.Compilation own = workshop.withPith(model);
            own.succeeds();
            if (!standard.succeeds()) {
                refusal = standard.log();
                continue; // the decomposition refuses some edge cases, and then defines nothing
            }
            Set<List<Object>> wanted =
                    new HashSet<>(new Observed(standard.result()).solutions(workshop.services, false));
            Observed observed = new Observed(own.result());
            for (boolean learning : new boolean[] {true, false}) {
                List<List<Object>> found = observed.solutions(workshop.services, learning);
                assertEquals(wanted, new HashSet<>(found), "with learning " + learning + ":\n" + model);
                assertEquals(wanted.size(), found.size(), "a solution is listed twice:\n" + model);
            }
            anySolution |= !wanted.isEmpty();
            handedOver |= observed.uses(expected);
            if (draw.assignments() <= MOST_ASSIGNMENTS) {
                conditions.add(
                        draw.declarations(), draw.variables(), constraint, new Truth(draw.assignments(), wanted));
            }
        }
        assertTrue(anySolution, "no case compiles and has a solution\n" + refusal);
        assertTrue(handedOver, "no case reaches Pith as " + expected);
        conditions.check(workshop, include);
    }
}
