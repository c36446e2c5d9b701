package org.pithsolver.fd.arithmetic;

import java.util.List;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Atoms;

/** How a relation is stated: outright, or tied to a Boolean that comes as one more argument. */
enum Form {
    PLAIN(""),
    REIFIED("_reif"),
    IMPLIED("_imp");

    private final String suffix;

    Form(String suffix) {
        this.suffix = suffix;
    }

    static Form of(String name) {
        if (name.endsWith(REIFIED.suffix)) {
            return REIFIED;
        }
        return name.endsWith(IMPLIED.suffix) ? IMPLIED : PLAIN;
    }

    /** Returns a function's signatures. MiniZinc is told of the plain one only, as it reifies the result by itself. */
    static List<Signature> ofFunction(String name, String parameters, String consistency, String cost) {
        return List.of(
                PLAIN.signature(name, parameters).described(consistency, cost, ""),
                REIFIED.signature(name, parameters).undeclared(),
                IMPLIED.signature(name, parameters).undeclared());
    }

    /** Tells whether some values satisfy their constraint, given the truth of its relation. */
    static boolean holds(Arguments values, boolean truth) {
        return switch (of(values.name())) {
            case PLAIN -> truth;
            case REIFIED -> truth == values.bool(values.arity() - 1);
            case IMPLIED -> truth || !values.bool(values.arity() - 1);
        };
    }

    /** Returns the atom under which a call's relation must hold. */
    static long control(Call call) {
        return of(call.name()) == PLAIN ? Atoms.TRUE : call.atom(call.arity() - 1);
    }

    /** Returns an argument of a constraint in this form, if it is a variable that occurs nowhere else in it. */
    List<FlatVar> definable(FlatConstraint constraint, int result) {
        if (of(constraint.name()) != this || !(constraint.argument(result) instanceof FlatVar variable)) {
            return List.of();
        }
        for (int i = 0; i < constraint.arity(); i++) {
            if (i != result && TermArray.elementsOf(constraint.argument(i)).contains(variable)) {
                return List.of();
            }
        }
        return List.of(variable);
    }

    Signature signature(String name, String parameters) {
        return Signature.of(name + suffix + "(" + parameters + (this == PLAIN ? ")" : ", var bool: r)"));
    }

    /** Returns the variable that a total function should compute: the given result, or one that is compared with it. */
    static IntVar resultOf(Call call, int result, long low, long high) {
        Form form = of(call.name());
        if (form == PLAIN || call.boolVar(call.arity() - 1).isTrue()) {
            return call.intVar(result);
        }
        IntVar computed = call.space().newInt(low, high);
        call.space().post("int_eq" + form.suffix, computed, call.intVar(result), call.boolVar(call.arity() - 1));
        return computed;
    }
}
