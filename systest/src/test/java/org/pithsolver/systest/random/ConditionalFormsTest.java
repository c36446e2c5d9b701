package org.pithsolver.systest.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Signature;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.Expr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.systest.minizinc.Conditions;
import org.pithsolver.systest.minizinc.Workshop;

/**
 * Holds each installed constraint, implied, negated and reified, against brute force. A domain reaches up to two values
 * past a solution on each side, and now and then far off, so indices, symbols and durations leave their ranges. The
 * property {@code pith.testkit.scale} multiplies the number of cases.
 */
class ConditionalFormsTest {
    private static final double CASES = 3 * Double.parseDouble(System.getProperty("pith.testkit.scale", "1"));

    /** MiniZinc cannot compile a call of these predicates under a condition, whatever the library. */
    private static final Set<String> TAKEN_FOR_FUNCTIONS = Set.of("bool2int", "bool_not");

    private final Catalogue catalogue = new Catalogue(Platform.local().lease());

    private record Sample(Signature signature, FlatModel model, Truth truth) {
        FlatConstraint constraint() {
            return model.constraints().get(0);
        }
    }

    private List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        Set<String> unused = new TreeSet<>();
        for (Catalogue.Entry entry : catalogue.entries()) {
            if (Form.of(entry.signature().name()) != Form.PLAIN) {
                continue;
            }
            unused.add(entry.signature().name());
            for (int seed = 0; seed < CASES; seed++) {
                SplittableRandom random =
                        new SplittableRandom(31L * entry.signature().toString().hashCode() + seed);
                FlatModel model = ModelDraw.alone(catalogue, entry, random);
                if (!model.constraints().isEmpty()) {
                    int assignments = BruteForce.solutionsOf(catalogue, model.withoutConstraints())
                            .size();
                    Truth truth = new Truth(assignments, new HashSet<>(BruteForce.solutionsOf(catalogue, model)));
                    samples.add(new Sample(entry.signature(), model, truth));
                }
            }
        }
        samples.forEach(sample -> unused.remove(sample.signature.name()));
        assertEquals(Set.of(), unused, "no arguments were found");
        return samples;
    }

    @Test
    void everyConstraintHasItsConditionalFormsInJava() {
        SplittableRandom random = new SplittableRandom(1);
        for (Sample sample : samples()) {
            for (Statement statement : Statement.values()) {
                for (boolean learning : new boolean[] {true, false}) {
                    SolveOptions options = SolveOptions.defaults()
                            .withLearning(learning)
                            .withFreeSearch(random.nextBoolean())
                            .withPresolve(random.nextBoolean())
                            .withSeed(random.nextInt(100));
                    String context =
                            statement + ", " + SearchDraw.describe(options) + "\n" + ModelText.of(sample.model);
                    statement.check(sample.truth, new Stated(sample).solutions(statement, options), context);
                }
            }
        }
    }

    @Test
    void everyConstraintCanBeAssumedAndThenItsOpposite() {
        for (Sample sample : samples()) {
            Stated stated = new Stated(sample);
            Set<List<Object>> solutions = sample.truth.solutions();
            String context = ModelText.of(sample.model);
            try (Solver solver = Solver.of(stated.model)) {
                assertTrue(solutions.contains(stated.values(solver.solveAssuming(stated.constraint))), context);
                Solution opposite = solver.solveAssuming(stated.constraint.not());
                assertEquals(solutions.size() < sample.truth.assignments(), opposite.exists(), context);
                assertTrue(!opposite.exists() || !solutions.contains(stated.values(opposite)), context);
                assertEquals(sample.truth.assignments(), solver.solutions().count(), context);
            }
        }
    }

    @Test
    void everyDeclaredConstraintHasItsConditionalFormsInMiniZinc() throws IOException {
        try (Workshop workshop = new Workshop(catalogue.services)) {
            Conditions conditions = new Conditions();
            for (Sample sample : samples()) {
                if (sample.signature.isDeclared() && !TAKEN_FOR_FUNCTIONS.contains(sample.signature.name())) {
                    addInMiniZinc(sample, conditions);
                }
            }
            conditions.check(workshop, "");
        }
    }

    /** A sample as a Java model. */
    private static final class Stated {
        final Model model = new Model();
        final BoolExpr constraint;

        Stated(Sample sample) {
            sample.model.variables().forEach(x -> model.variable(x.name(), x.sort(), sample.model.domainOf(x)));
            Object[] arguments =
                    sample.constraint().arguments().stream().map(this::argument).toArray();
            constraint = Calls.constraint(sample.signature.name(), arguments);
        }

        private Object argument(Term term) {
            if (term instanceof IntArray integers) {
                return integers.toArray();
            }
            if (term instanceof TermArray) {
                return TermArray.elementsOf(term).stream().map(this::argument).toList();
            }
            return term instanceof FlatVar x ? model.variables().get(x.index()) : ((Constant) term).value();
        }

        List<List<Object>> solutions(Statement statement, SolveOptions options) {
            model.add(
                    switch (statement) {
                        case IMPLIED -> model.boolVar("condition").implies(constraint);
                        case NEGATED -> constraint.not();
                        case REIFIED -> model.boolVar("condition").iff(constraint);
                    });
            try (Solver solver = Solver.of(model, options)) {
                return solver.solutions().map(this::values).toList();
            }
        }

        List<Object> values(Solution solution) {
            List<Object> values = new ArrayList<>();
            for (Expr variable : model.variables()) {
                values.add(solution.value(variable));
            }
            return values;
        }
    }

    /** Each array is declared, since a literal does not always have a type. */
    private static void addInMiniZinc(Sample sample, Conditions conditions) {
        StringBuilder declarations = new StringBuilder();
        for (FlatVar x : sample.model.variables()) {
            Object domain = sample.model.domainOf(x);
            String type =
                    domain instanceof IntSet ? (x.sort().equals(Sort.SET) ? "set of " : "") + text(domain) : "bool";
            declarations.append("var " + type + ": " + x + (domain instanceof Boolean ? " = " + domain : "") + ";\n");
        }
        List<String> arguments = new ArrayList<>();
        for (Signature.Parameter parameter : sample.signature.parameters()) {
            Term term = sample.constraint().argument(arguments.size());
            if (parameter.isArray()) {
                String name = "a" + arguments.size();
                String elements = TermArray.elementsOf(term).stream()
                        .map(ConditionalFormsTest::text)
                        .collect(Collectors.joining(", "));
                declarations.append(parameter.toString().replaceFirst(":.*", ": " + name) + " = [" + elements + "];\n");
                arguments.add(name);
            } else {
                arguments.add(text(term));
            }
        }
        conditions.add(
                declarations.toString(),
                sample.model.variables().stream().map(FlatVar::name).toList(),
                sample.signature.name() + "(" + String.join(", ", arguments) + ")",
                sample.truth);
    }

    private static String text(Object term) {
        Object value = term instanceof Constant constant ? constant.value() : term;
        return value instanceof IntSet set
                ? Arrays.stream(set.toArray()).mapToObj(Long::toString).collect(Collectors.joining(", ", "{", "}"))
                : value.toString();
    }
}
