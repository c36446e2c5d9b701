package org.pithsolver.flatzinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Location;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;

/** What the items of a file mean, whichever syntax they came in. It builds the model and its outputs. */
final class Declarations {
    static final Sort STRING = Sort.named("string");

    /** How deeply annotations and JSON values may nest. */
    static final int DEEPEST = 500;

    private final Names names;
    private final FlatModel model = new FlatModel();
    private final List<Output> outputs = new ArrayList<>();

    Declarations(Names names) {
        this.names = names;
    }

    FlatModel model() {
        return model;
    }

    List<Output> outputs() {
        return outputs;
    }

    /** Gives a name its meaning. */
    void bind(int name, Term value, Location where) {
        if (names.value(name) != null) {
            throw new ModelException(where, "'" + names.text(name) + "' is declared twice");
        }
        names.bind(name, value);
    }

    ModelException undeclared(int name, Location where) {
        return new ModelException(where, "'" + names.text(name) + "' is not declared" + names.advice(name));
    }

    FlatVar newVariable(Sort sort, @Nullable Object domain, String name, boolean introduced, Location where) {
        FlatVar variable = model.newVariable(sort, domain, name, where);
        if (introduced) {
            model.markIntroduced(variable);
        }
        return variable;
    }

    /** Returns the value that a declaration assigns, having checked its sort and confined it to the domain. */
    Term assigned(Term value, Sort sort, @Nullable Object domain, int name, Location where) {
        Term term = sort.equals(Floats.SORT) ? Floats.coerce(value) : value;
        Sort found = sortOf(term);
        if (sort.equals(Floats.SET) && term instanceof Constant constant && constant.value() instanceof IntSet set) {
            return Constant.of(Floats.SET, Floats.set(Floats.ends(set)));
        }
        if (!sort.equals(found)) {
            throw new ModelException(
                    where,
                    "'" + names.text(name) + "' needs a value of type " + sort + ", but is given "
                            + (found == null ? "an array" : term + " of type " + found));
        }
        if (domain != null && term instanceof FlatVar variable) {
            Object old = model.domainOf(variable);
            model.setDomain(variable, old == null || old.equals(domain) ? domain : intersect(old, domain));
        } else if (domain != null && !admits(domain, ((Constant) term).value())) {
            // Well formed, but without a solution.
            model.newVariable(Sort.INT, IntSet.EMPTY, names.text(name), where);
        }
        return term;
    }

    /** Does for an array what {@link #assigned} does for one value. */
    Term assignedArray(Term array, Sort sort, @Nullable Object domain, int name, Location where) {
        if (array instanceof IntArray && sort.equals(Sort.INT) && domain == null) {
            return array;
        }
        List<Term> elements = new ArrayList<>(TermArray.elementsOf(array));
        boolean changed = false;
        for (int i = 0; i < elements.size(); i++) {
            Term element = assigned(elements.get(i), sort, domain, name, where);
            changed |= !element.equals(elements.set(i, element));
        }
        return changed ? new TermArray(elements) : array;
    }

    private static Object intersect(Object one, Object other) {
        return one instanceof IntSet set
                ? set.intersect((IntSet) other)
                : Floats.intersect(Floats.ends(one), Floats.ends(other));
    }

    private static boolean admits(Object domain, Object value) {
        if (value instanceof Double real) {
            return !Floats.intersect(Floats.ends(domain), List.of(real, real)).isEmpty();
        }
        IntSet allowed = (IntSet) domain;
        return value instanceof IntSet set ? set.minus(allowed).isEmpty() : allowed.contains((Long) value);
    }

    /** Returns the sort of a variable or a constant; of any other term, null. */
    static @Nullable Sort sortOf(Term term) {
        if (term instanceof FlatVar variable) {
            return variable.sort();
        }
        return term instanceof Constant constant ? constant.sort() : null;
    }

    /** Returns the length of an array; of any other term, -1. */
    static int lengthOf(Term term) {
        if (term instanceof IntArray array) {
            return array.size();
        }
        return term instanceof TermArray array ? array.size() : -1;
    }

    void output(int name, Term value) {
        outputs.add(new Output(names.text(name), List.of(), value));
        markOutput(value);
    }

    /** Adds an array to the outputs, in the shape that its annotation {@code output_array} gives. */
    void outputArray(int name, Term array, Annotation shape, Location where) {
        List<IntSet> indexSets = new ArrayList<>();
        double size = 1;
        for (Term argument : shape.arguments()) {
            for (Term term : TermArray.elementsOf(argument)) {
                if (!(term instanceof Constant constant && constant.value() instanceof IntSet set)
                        || set.rangeCount() > 1) {
                    throw new ModelException(where, "output_array takes an array of ranges, such as [1..3, 0..4]");
                }
                indexSets.add(set);
                size *= set.size();
            }
        }
        if (indexSets.isEmpty() || size != lengthOf(array)) {
            throw new ModelException(
                    where,
                    "the ranges of output_array do not fit the " + lengthOf(array) + " elements of '" + names.text(name)
                            + "'");
        }
        outputs.add(new Output(names.text(name), indexSets, array));
        if (array instanceof TermArray terms) {
            for (int i = 0; i < terms.size(); i++) {
                markOutput(terms.get(i));
            }
        }
    }

    private void markOutput(Term term) {
        if (term instanceof FlatVar variable) {
            model.markOutput(variable);
        }
    }

    /** Adds a constraint. The lists are copied, and may be changed. */
    void constraint(String name, List<Term> arguments, List<Annotation> annotations, Location where) {
        Floats.coerceArguments(name, arguments);
        model.add(new FlatConstraint(name, arguments, annotations.isEmpty() ? List.of() : annotations, where));
    }

    /** Returns an annotation, under its short name where MiniZinc has two. */
    static Annotation annotation(String name, List<Term> arguments) {
        String shortName = switch (name) {
            case "domain_propagation" -> "domain";
            case "bounds_propagation" -> "bounds";
            default -> name;
        };
        return new Annotation(shortName, arguments);
    }

    void optimize(Term objective, boolean maximize, Location where) {
        Sort sort = sortOf(objective);
        if (!Sort.INT.equals(sort) && !Floats.SORT.equals(sort)) {
            throw new ModelException(
                    where,
                    "the objective must have type int or float, not " + Objects.requireNonNullElse(sort, "array"));
        }
        if (maximize) {
            model.maximize(objective);
        } else {
            model.minimize(objective);
        }
    }
}
