package org.pithsolver.set;

import java.util.List;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Signature;
import org.pithsolver.kernel.Atoms;

/** Whether a relation is required, reified or implied. The last argument of the latter two is the Boolean. */
enum Form {
    PLAIN(""),
    REIFIED("_reif"),
    IMPLIED("_imp");

    private final String suffix;

    Form(String suffix) {
        this.suffix = suffix;
    }

    static Form of(String name) {
        return name.endsWith(REIFIED.suffix) ? REIFIED : name.endsWith(IMPLIED.suffix) ? IMPLIED : PLAIN;
    }

    /** Adds the signatures of a relation in all its forms. */
    static void declare(List<Signature> signatures, String name, String parameters, String consistency, String cost) {
        for (Form form : values()) {
            String declaration = name + form.suffix + "(" + parameters + (form == PLAIN ? ")" : ", var bool: r)");
            signatures.add(Signature.of(declaration).described(consistency, cost, ""));
        }
    }

    /** Returns a constraint's name without the suffix of this form. */
    String relation(String name) {
        return name.substring(0, name.length() - suffix.length());
    }

    /** Returns the atom under which the relation must hold. */
    long requires(Call call) {
        return this == PLAIN ? Atoms.TRUE : call.atom(call.arity() - 1);
    }

    /** Returns the atom under which the relation must not hold. */
    long forbids(Call call) {
        return this == REIFIED ? Atoms.not(requires(call)) : Atoms.FALSE;
    }

    /** Tells whether the constraint holds, given whether the relation does. */
    boolean accepts(Arguments values, boolean related) {
        return switch (this) {
            case PLAIN -> related;
            case REIFIED -> related == values.bool(values.arity() - 1);
            case IMPLIED -> related || !values.bool(values.arity() - 1);
        };
    }
}
