package org.pithsolver.api.service;

import java.util.HashSet;
import java.util.Set;
import org.pithsolver.kernel.Atoms;

/**
 * How a relation is stated: outright, or tied to a Boolean that comes as one more argument. The end of a constraint's
 * name says which, as in FlatZinc. A provider that posts its relation under {@link #requires}, and the opposite under
 * {@link #forbids}, serves all three.
 */
public enum Form {
    /** The relation holds. */
    PLAIN(""),
    /** {@code _reif}: the Boolean is true exactly when the relation holds. */
    REIFIED("_reif"),
    /** {@code _imp}: the relation holds if the Boolean is true. */
    IMPLIED("_imp");

    private final String suffix;

    Form(String suffix) {
        this.suffix = suffix;
    }

    /** Returns the form that a constraint's name states. */
    public static Form of(String name) {
        return name.endsWith(REIFIED.suffix) ? REIFIED : name.endsWith(IMPLIED.suffix) ? IMPLIED : PLAIN;
    }

    /** Returns what this form adds to the name of a relation. */
    public String suffix() {
        return suffix;
    }

    /** Returns the name of a constraint in this form, without the suffix. */
    public String relation(String name) {
        return name.substring(0, name.length() - suffix.length());
    }

    /** Returns the signature of a relation in this form, from parameters such as {@code "var int: x, int: c"}. */
    public Signature signature(String relation, String parameters) {
        String control = this == PLAIN ? "" : parameters.isBlank() ? "var bool: r" : ", var bool: r";
        return Signature.of(relation + suffix + "(" + parameters + control + ")");
    }

    /** Returns the signature that a plain constraint has in this form. Its Boolean takes a name that is free. */
    public Signature signature(Signature plain) {
        if (this == PLAIN) {
            return plain;
        }
        StringBuilder parameters = new StringBuilder();
        Set<String> names = new HashSet<>();
        for (Signature.Parameter parameter : plain.parameters()) {
            parameters.append(parameter).append(", ");
            names.add(parameter.name());
        }
        String control = "b";
        while (names.contains(control)) {
            control += "b";
        }
        return Signature.of(plain.name() + suffix + "(" + parameters + "var bool: " + control + ")");
    }

    /** Returns the atom under which the relation of a call in this form must hold. */
    public long requires(Call call) {
        return this == PLAIN ? Atoms.TRUE : call.atom(call.arity() - 1);
    }

    /** Returns the atom under which the relation of a call in this form must not hold. */
    public long forbids(Call call) {
        return this == REIFIED ? Atoms.not(requires(call)) : Atoms.FALSE;
    }

    /** Tells whether values satisfy a constraint in this form, given whether they satisfy its relation. */
    public boolean accepts(Arguments values, boolean related) {
        return switch (this) {
            case PLAIN -> related;
            case REIFIED -> related == values.bool(values.arity() - 1);
            case IMPLIED -> related || !values.bool(values.arity() - 1);
        };
    }
}
