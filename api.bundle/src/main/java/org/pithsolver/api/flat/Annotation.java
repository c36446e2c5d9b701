package org.pithsolver.api.flat;

import java.util.List;

/**
 * Advice that a solver may ignore, as in FlatZinc.
 *
 * @param name what it is called
 * @param arguments its arguments; none for a bare name
 */
public record Annotation(String name, List<Term> arguments) implements Term {
    /** Makes an annotation from a copy of its arguments. */
    public Annotation {
        arguments = List.copyOf(arguments);
    }

    /** Returns an annotation. */
    public static Annotation of(String name, Term... arguments) {
        return new Annotation(name, List.of(arguments));
    }

    @Override
    public String toString() {
        return arguments.isEmpty() ? name : FlatConstraint.call(name, arguments);
    }
}
