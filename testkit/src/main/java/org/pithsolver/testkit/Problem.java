package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Constraint;

/** A case with its meaning: the way to post it, and its solutions by brute force. */
final class Problem {
    final String name;
    final Case given;
    final List<Unknown> unknowns;
    final List<Argument> arguments;
    private final List<Providers.Offer> offers;
    private final @Nullable Function<Call, Constraint> raw;
    private final Predicate<Object[]> predicate;
    private final List<int[]> solutions = new ArrayList<>();
    private final List<int[]> violations = new ArrayList<>();

    Problem(
            String name,
            Case given,
            List<Providers.Offer> offers,
            @Nullable Function<Call, Constraint> raw,
            Predicate<Object[]> predicate) {
        this.name = name;
        this.given = given;
        this.unknowns = given.unknowns;
        this.arguments = given.arguments;
        this.offers = offers;
        this.raw = raw;
        this.predicate = predicate;
    }

    /** Sorts every assignment into solutions and violations, and has each provider's evaluation confirm it. */
    void enumerate(boolean comparing) {
        int[] assignment = new int[unknowns.size()];
        do {
            Object[] values = Argument.layOut(arguments, operand -> operand.valueIn(assignment));
            boolean holds = predicate.test(values);
            for (int i = comparing ? 0 : 1; i < offers.size(); i++) {
                Providers.Offer offer = offers.get(i);
                if (offer.provider().holds(new Arguments(offer.signature(), values)) != holds) {
                    throw new Fault(offer.provider().getClass().getName() + ".holds says " + !holds
                            + ", and the predicate " + holds + ", for " + Arrays.deepToString(values));
                }
            }
            (holds ? solutions : violations).add(assignment.clone());
        } while (advance(assignment));
    }

    private boolean advance(int[] assignment) {
        for (int i = 0; i < assignment.length; i++) {
            if (++assignment[i] < unknowns.get(i).values().size()) {
                return true;
            }
            assignment[i] = 0;
        }
        return false;
    }

    List<int[]> solutions() {
        return solutions;
    }

    List<int[]> violations() {
        return violations;
    }

    boolean holds(Function<Operand, Object> values) {
        return predicate.test(Argument.layOut(arguments, values));
    }

    /** Returns each occurrence of a variable or a view among the arguments. */
    List<Operand> occurrences() {
        return arguments.stream()
                .flatMap(argument -> argument.operands().stream())
                .filter(operand -> operand.unknown() != null)
                .toList();
    }

    /** Tells whether this is a form that no provider offers. Its last argument is the condition. */
    boolean isDerived() {
        return raw == null && offers.isEmpty();
    }

    boolean sharesVariables() {
        return occurrences().stream().map(Operand::unknown).distinct().count()
                < occurrences().size();
    }

    /** Posts it within a constraint of the engine, so that the provider's own prunings are not decisions. */
    void post(Space space, Function<Operand, Object> concrete) {
        if (raw != null) {
            Signature signature = Argument.signatureFor(name, arguments);
            space.engine().post(raw.apply(call(space, signature, concrete)));
            return;
        }
        space.engine().post(() -> {
            if (isDerived()) {
                space.post(name, Argument.layOut(arguments, concrete));
                return;
            }
            for (Providers.Offer offer : offers) {
                if (offer.provider().post(call(space, offer.signature(), concrete))) {
                    return;
                }
            }
            throw new Fault("every provider declined the case");
        });
    }

    /** Asks the best provider for a view that stands for the operand that is {@link Call#UNDEFINED}. */
    @Nullable
    Variable define(Space space, Function<Operand, Object> concrete) {
        return offers.get(0).provider().define(call(space, offers.get(0).signature(), concrete));
    }

    private Call call(Space space, Signature signature, Function<Operand, Object> concrete) {
        return new Call(space, signature, given.annotations, Argument.layOut(arguments, concrete));
    }

    /** Returns the variables that the best provider offers to make as views, and that occur only once. */
    List<Unknown> definable() {
        if (offers.isEmpty()) {
            return List.of();
        }
        FlatModel model = new FlatModel();
        Map<Operand, FlatVar> flat = new LinkedHashMap<>();
        for (Operand operand : occurrences()) {
            flat.computeIfAbsent(operand, key -> model.newVariable(key.sort(), null));
        }
        List<Term> terms = new ArrayList<>();
        for (Argument argument : arguments) {
            terms.add(termOf(argument, flat));
        }
        List<FlatVar> offered =
                offers.get(0).provider().definable(new FlatConstraint(name, terms, given.annotations, null));
        List<Unknown> behind = occurrences().stream().map(Operand::unknown).toList();
        return occurrences().stream()
                .filter(operand -> !operand.isView() && offered.contains(flat.get(operand)))
                .map(Operand::unknown)
                .filter(unknown -> Collections.frequency(behind, unknown) == 1)
                .toList();
    }

    private static Term termOf(Argument argument, Map<Operand, FlatVar> flat) {
        List<Term> terms = new ArrayList<>();
        for (Operand operand : argument.operands()) {
            FlatVar variable = flat.get(operand);
            terms.add(
                    variable != null
                            ? variable
                            : Constant.of(operand.sort(), operand.values().get(0)));
        }
        if (!argument.isArray()) {
            return terms.get(0);
        }
        if (terms.stream().allMatch(term -> term instanceof Constant known && known.value() instanceof Long)) {
            return new IntArray(terms.stream()
                    .mapToLong(term -> (Long) ((Constant) term).value())
                    .toArray());
        }
        return new TermArray(terms);
    }

    String format(int[] assignment) {
        return unknowns.stream()
                .map(unknown -> unknown.name() + " = " + unknown.values().get(assignment[unknown.index()]))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
