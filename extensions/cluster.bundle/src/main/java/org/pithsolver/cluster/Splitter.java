package org.pithsolver.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Reasons;
import org.pithsolver.kernel.Status;

/** Cuts parts into pieces by halving the domains of integers and Booleans. It drops pieces that propagation refutes. */
final class Splitter {
    private final Program program;
    private final Engine engine;
    private final List<FlatVar> variables;
    private final boolean isRefuted;

    /** The variables to halve, a group at a time: those that the search names, and then the others. */
    private final List<Group> groups = new ArrayList<>();

    private record Group(List<FlatVar> variables, boolean smallestFirst, boolean upperHalfFirst) {}

    /** Loads the model, and throws a {@link ModelException} if it needs a bundle that is not installed. */
    Splitter(Services services, Job job) {
        FlatModel model = job.model();
        services.best(Concretizer.class).checker(services, model);
        model.variables().stream().map(FlatVar::sort).distinct().forEach(sort -> {
            if (services.all(Domain.class).stream()
                    .noneMatch(domain -> domain.sort().equals(sort))) {
                throw services.missing("sort", sort.name());
            }
        });
        program = services.best(Concretizer.class).create(services, false, 0);
        engine = program.engine();
        variables = model.variables();
        isRefuted = engine.enforce(() -> program.load(model, 0)) == Status.FAILED;
        // Pieces that differ only in a hidden variable could give one answer twice.
        Predicate<FlatVar> isFit = x -> (x.sort().equals(Sort.INT) || x.sort().equals(Sort.BOOL))
                && (!job.enumerates() || model.isOutput(x))
                && !x.equals(model.objective());
        model.search().forEach(annotation -> read(annotation, isFit));
        for (boolean introduced : List.of(false, true)) {
            Predicate<FlatVar> isOfKind = x -> model.isIntroduced(x) == introduced;
            groups.add(new Group(
                    model.variables().stream().filter(isFit.and(isOfKind)).toList(), false, false));
        }
    }

    private void read(Term term, Predicate<FlatVar> isFit) {
        if (!(term instanceof Annotation search) || search.arguments().isEmpty()) {
            return;
        }
        List<Term> elements = TermArray.elementsOf(search.arguments().get(0));
        if (search.name().equals("seq_search")) {
            elements.forEach(inner -> read(inner, isFit));
        } else if (search.name().endsWith("_search")) {
            List<Term> choices = search.arguments();
            groups.add(new Group(
                    elements.stream()
                            .filter(FlatVar.class::isInstance)
                            .map(FlatVar.class::cast)
                            .filter(isFit)
                            .toList(),
                    choices.contains(Annotation.of("first_fail")),
                    choices.contains(Annotation.of("indomain_max"))
                            || choices.contains(Annotation.of("indomain_reverse_split"))));
        }
    }

    /** Tells whether the model gave a variable no bounds, so that it got the widest. */
    boolean isTruncated(FlatVar variable) {
        return program.isTruncated(variable);
    }

    /**
     * Returns about so many pieces, which do not overlap and hold all of a part's solutions that meet a cut.
     *
     * @param cut limits that hold for the propagation, and do not go into the pieces
     */
    List<List<Limit>> split(List<Limit> part, List<Limit> cut, int count, BooleanSupplier isOver) {
        Deque<List<Limit>> open = new ArrayDeque<>(isRefuted ? List.of() : List.of(part));
        List<List<Limit>> whole = new ArrayList<>();
        while (!open.isEmpty() && open.size() + whole.size() < count && !isOver.getAsBoolean()) {
            List<Limit> piece = open.remove();
            engine.push();
            Status status = engine.enforce(() -> Stream.concat(piece.stream(), cut.stream())
                    .forEach(limit -> engine.ledger().raise(atom(limit), Reasons.DECISION)));
            if (status != Status.FAILED) {
                List<Limit> halves = halves();
                halves.forEach(half ->
                        open.add(Stream.concat(piece.stream(), Stream.of(half)).toList()));
                if (halves.isEmpty()) {
                    whole.add(piece);
                }
            }
            engine.backtrackTo(0);
            engine.propagate();
        }
        whole.addAll(open);
        return whole;
    }

    private long atom(Limit limit) {
        Variable variable = program.variable(variables.get(limit.variable()));
        if (variable instanceof BoolVar truth) {
            return truth.is(!limit.isUpper());
        }
        return limit.isUpper() ? ((IntVar) variable).le(limit.value()) : ((IntVar) variable).ge(limit.value());
    }

    private List<Limit> halves() {
        for (Group group : groups) {
            Stream<FlatVar> open =
                    group.variables().stream().filter(x -> !program.variable(x).isFixed());
            Optional<FlatVar> chosen = group.smallestFirst()
                    ? open.min(Comparator.comparingLong(x -> program.variable(x).size()))
                    : open.findFirst();
            if (chosen.isPresent()) {
                FlatVar x = chosen.get();
                long middle = program.variable(x) instanceof IntVar integer ? (integer.min() + integer.max()) >> 1 : 0;
                Limit lower = new Limit(x.index(), true, middle);
                Limit upper = new Limit(x.index(), false, middle + 1);
                return group.upperHalfFirst() ? List.of(upper, lower) : List.of(lower, upper);
            }
        }
        return List.of();
    }
}
