package org.pithsolver.systest.minizinc;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Services;
import org.pithsolver.flatzinc.FlatZinc;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/**
 * A compiled model whose variables are known by numbered annotations on its solve item. Unlike outputs, those stay when
 * MiniZinc fixes or merges variables.
 */
final class Observed {
    static final String DECLARATIONS = """
        annotation seen(int: number, var int: x);
        annotation seen(int: number, var bool: x);
        annotation seen(int: number, var set of int: x);
        """;

    private final FlatModel model;
    private final Term[] seen;
    private final Map<FlatVar, List<FlatConstraint>> uses = new HashMap<>();
    private final List<FlatConstraint> ground = new ArrayList<>();

    Observed(FlatZinc flat) {
        model = flat.model();
        seen = new Term[model.search().size()];
        for (Annotation observation : model.search()) {
            long number = (Long) ((Constant) observation.arguments().get(0)).value();
            seen[(int) number] = observation.arguments().get(1);
        }
        for (FlatConstraint constraint : model.constraints()) {
            List<FlatVar> variables = new ArrayList<>();
            constraint.forEachVariable(variables::add);
            variables.forEach(
                    x -> uses.computeIfAbsent(x, unused -> new ArrayList<>()).add(constraint));
            if (variables.isEmpty()) {
                ground.add(constraint);
            }
        }
    }

    /** Returns the annotations that number some variables from one number on. */
    static String annotations(int first, List<String> variables) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < variables.size(); i++) {
            text.append(" :: seen(")
                    .append(first + i)
                    .append(", ")
                    .append(variables.get(i))
                    .append(')');
        }
        return text.toString();
    }

    boolean uses(String prefix) {
        return model.constraints().stream().anyMatch(c -> c.name().startsWith(prefix));
    }

    /** Returns the values of all the observed variables in each solution, as often as it is found. */
    List<List<Object>> solutions(Services services, boolean learning) {
        return new Part(List.of(seen), new LinkedHashSet<>(model.constraints())).solutions(services, learning);
    }

    /** Does the same for a range of them, under the constraints that are connected to that range. */
    List<List<Object>> solutions(Services services, boolean learning, int first, int count) {
        List<Term> terms = List.of(seen).subList(first, first + count);
        Set<FlatConstraint> connected = new LinkedHashSet<>(ground);
        Deque<Term> pending = new ArrayDeque<>(terms);
        while (!pending.isEmpty()) {
            for (FlatConstraint constraint : uses.getOrDefault(pending.pop(), List.of())) {
                if (connected.add(constraint)) {
                    constraint.forEachVariable(pending::push);
                }
            }
        }
        return new Part(terms, connected).solutions(services, learning);
    }

    /** Some of the constraints, as a model of their own. */
    private final class Part {
        private final FlatModel part = new FlatModel();
        private final Map<FlatVar, FlatVar> copies = new HashMap<>();
        private final List<Term> shown;

        Part(List<Term> terms, Set<FlatConstraint> constraints) {
            shown = terms.stream().map(this::copy).toList();
            shown.stream().filter(FlatVar.class::isInstance).forEach(x -> part.markOutput((FlatVar) x));
            for (FlatConstraint constraint : constraints) {
                List<Term> arguments =
                        constraint.arguments().stream().map(this::copy).toList();
                part.add(new FlatConstraint(constraint.name(), arguments, constraint.annotations(), null));
            }
        }

        private Term copy(Term term) {
            if (term instanceof TermArray) {
                return new TermArray(
                        TermArray.elementsOf(term).stream().map(this::copy).toList());
            }
            return term instanceof FlatVar variable
                    ? copies.computeIfAbsent(variable, x -> part.newVariable(x.sort(), model.domainOf(x)))
                    : term;
        }

        List<List<Object>> solutions(Services services, boolean learning) {
            List<List<Object>> found = new ArrayList<>();
            SolveOptions options =
                    SolveOptions.defaults().withAllSolutions(true).withLearning(learning);
            FlatResult result = FlatSolver.solve(
                    services,
                    part,
                    options,
                    solution -> found.add(shown.stream()
                            .map(term -> term instanceof FlatVar x ? solution.value(x) : ((Constant) term).value())
                            .toList()));
            assertTrue(result.outcome().isComplete());
            return found;
        }
    }
}
