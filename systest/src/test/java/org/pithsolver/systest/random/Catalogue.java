package org.pithsolver.systest.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.ConstraintLibrary;
import org.pithsolver.api.service.ConstraintProvider;
import org.pithsolver.api.service.Form;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.service.Signature;

/** The installed constraints on integers, Booleans and sets, with their plain evaluation. */
final class Catalogue {
    private static final Set<Sort> SORTS = Set.of(Sort.INT, Sort.BOOL, Sort.SET);

    record Entry(ConstraintProvider provider, Signature signature) {
        boolean holds(Object[] values) {
            return provider.holds(new Arguments(signature, values));
        }
    }

    final Services services;
    private final List<List<Entry>> families = new ArrayList<>();

    Catalogue(Services services) {
        this.services = services;
        List<ConstraintProvider> providers = new ArrayList<>(services.all(ConstraintProvider.class));
        services.all(ConstraintLibrary.class).forEach(library -> providers.addAll(library.providers()));
        for (ConstraintProvider provider : providers) {
            families.add(provider.signatures().stream()
                    .filter(signature -> signature.parameters().stream().allMatch(p -> SORTS.contains(p.sort())))
                    .map(signature -> new Entry(provider, signature))
                    .toList());
        }
        families.removeIf(List::isEmpty);
    }

    List<Entry> entries() {
        return families.stream().flatMap(List::stream).toList();
    }

    /** Picks by provider half of the time, so that large families do not crowd out the rest. */
    Entry any(SplittableRandom random) {
        List<Entry> among = random.nextBoolean() ? entries() : families.get(random.nextInt(families.size()));
        return among.get(random.nextInt(among.size()));
    }

    /** Returns a test of a constraint on the values of the variables, by index. */
    Predicate<Object[]> evaluation(FlatConstraint constraint) {
        Optional<Entry> provided = entries().stream()
                .filter(e -> e.signature.name().equals(constraint.name())
                        && e.signature.parameters().size() == constraint.arity())
                .findFirst();
        if (provided.isEmpty() && Form.of(constraint.name()) == Form.IMPLIED) {
            int last = constraint.arity() - 1;
            String plain = Form.IMPLIED.relation(constraint.name());
            return evaluation(new FlatConstraint(plain, constraint.arguments().subList(0, last), List.of(), null))
                    .or(values -> valueOf(constraint.argument(last), values).equals(false));
        }
        Entry entry = provided.orElseThrow();
        return values -> {
            Object[] arguments = new Object[constraint.arity()];
            Arrays.setAll(arguments, i -> valueOf(constraint.argument(i), values));
            return entry.holds(arguments);
        };
    }

    static Object valueOf(Term term, Object[] values) {
        if (term instanceof TermArray array) {
            Object[] elements = new Object[array.size()];
            Arrays.setAll(elements, i -> valueOf(array.get(i), values));
            return elements;
        }
        if (term instanceof FlatVar variable) {
            return values[variable.index()];
        }
        return term instanceof Constant constant ? constant.value() : term;
    }

    /** Tells whether a constraint is accepted, rather than refused as senseless. */
    boolean accepts(FlatModel variables, FlatConstraint constraint) {
        FlatModel alone = variables.withoutConstraints();
        alone.add(constraint);
        Program program = services.best(Concretizer.class).create(services, false, 0);
        try {
            program.engine().enforce(() -> program.load(alone, 0));
            return true;
        } catch (ModelException refused) {
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError("cannot post\n" + ModelText.of(alone), e);
        }
    }
}
