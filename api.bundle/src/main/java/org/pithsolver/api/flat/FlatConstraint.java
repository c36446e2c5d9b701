package org.pithsolver.api.flat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A constraint by name, on variables and constants. A provider gives it its meaning. It is immutable. */
public final class FlatConstraint {
    private final String name;
    private final Term[] arguments;
    private final List<Annotation> annotations;
    private final @Nullable Location location;

    /** Makes a constraint with no annotation and no location. */
    public FlatConstraint(String name, Term... arguments) {
        this(name, Arrays.asList(arguments), List.of(), null);
    }

    /** Makes a constraint. */
    public FlatConstraint(
            String name, List<? extends Term> arguments, List<Annotation> annotations, @Nullable Location location) {
        this.name = name;
        this.arguments = arguments.toArray(new Term[0]);
        this.annotations = List.copyOf(annotations);
        this.location = location;
    }

    /** Returns the name that providers know it by. */
    public String name() {
        return name;
    }

    /** Returns the number of arguments. */
    public int arity() {
        return arguments.length;
    }

    /** Returns an argument, counting from 0. */
    public Term argument(int index) {
        return arguments[index];
    }

    /** Returns the arguments. */
    public List<Term> arguments() {
        return Collections.unmodifiableList(Arrays.asList(arguments));
    }

    /** Returns the annotations. */
    public List<Annotation> annotations() {
        return annotations;
    }

    /** Returns where it was stated, if that is known. */
    public @Nullable Location location() {
        return location;
    }

    /** Passes each variable among the arguments to an action, once for each time that it occurs. */
    public void forEachVariable(Consumer<FlatVar> action) {
        for (Term argument : arguments) {
            if (argument instanceof FlatVar variable) {
                action.accept(variable);
            } else if (argument instanceof TermArray array) {
                for (int i = 0; i < array.size(); i++) {
                    if (array.get(i) instanceof FlatVar variable) {
                        action.accept(variable);
                    }
                }
            }
        }
    }

    @Override
    public String toString() {
        return call(name, arguments());
    }

    static String call(String name, List<Term> arguments) {
        StringJoiner text = new StringJoiner(", ", name + "(", ")");
        for (Term argument : arguments) {
            text.add(argument.toString());
        }
        return text.toString();
    }
}
