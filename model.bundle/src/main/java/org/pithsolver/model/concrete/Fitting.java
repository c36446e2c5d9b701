package org.pithsolver.model.concrete;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.Term;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Signature.Parameter;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.api.variable.Variable;

/** Matches arguments to signatures. */
final class Fitting {
    private Fitting() {}

    static boolean fits(Signature signature, FlatConstraint constraint) {
        return signature.parameters().size() == constraint.arity() && firstMisfit(signature, constraint) < 0;
    }

    private static int firstMisfit(Signature signature, FlatConstraint constraint) {
        for (int i = 0; i < constraint.arity(); i++) {
            if (!fits(signature.parameters().get(i), constraint.argument(i))) {
                return i;
            }
        }
        return -1;
    }

    private static boolean fits(Parameter parameter, Term argument) {
        if (argument instanceof IntArray integers) {
            return parameter.isArray()
                    && (integers.size() == 0 || parameter.sort().equals(Sort.INT));
        }
        if (argument instanceof TermArray array) {
            for (int i = 0; i < array.size(); i++) {
                if (!fitsElement(parameter, array.get(i))) {
                    return false;
                }
            }
            return parameter.isArray();
        }
        return !parameter.isArray() && fitsElement(parameter, argument);
    }

    private static boolean fitsElement(Parameter parameter, Term element) {
        if (element instanceof FlatVar variable) {
            return parameter.isVariable() && variable.sort().equals(parameter.sort());
        }
        return element instanceof Constant constant && constant.sort().equals(parameter.sort());
    }

    /** Matches concrete arguments, whose sorts are known only for the variables and values that the API defines. */
    static boolean fits(Signature signature, Object[] arguments) {
        if (signature.parameters().size() != arguments.length) {
            return false;
        }
        for (int i = 0; i < arguments.length; i++) {
            Parameter parameter = signature.parameters().get(i);
            Object argument = arguments[i];
            if (parameter.isArray() != (argument instanceof IntArray || argument instanceof Object[])) {
                return false;
            }
            for (Object element : argument instanceof Object[] array ? array : new Object[] {argument}) {
                Sort sort = sortOf(element);
                if ((element instanceof Variable && !parameter.isVariable())
                        || (sort != null && !sort.equals(parameter.sort()))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static @Nullable Sort sortOf(Object element) {
        boolean isIntegers = element instanceof IntArray integers && integers.size() > 0;
        if (isIntegers || element instanceof IntVar || element instanceof Long) {
            return Sort.INT;
        }
        return element instanceof BoolVar || element instanceof Boolean ? Sort.BOOL : null;
    }

    static String describeMisfit(List<Catalog.Offer> offers, FlatConstraint constraint) {
        for (Catalog.Offer offer : offers) {
            Signature signature = offer.signature();
            if (signature.parameters().size() == constraint.arity()) {
                return "argument " + (firstMisfit(signature, constraint) + 1) + " does not fit " + signature;
            }
        }
        return (constraint.arity() == 1 ? "1 argument does" : constraint.arity() + " arguments do") + " not fit "
                + offers.get(0).signature();
    }

    static boolean haveSameTypes(Signature one, Signature other) {
        if (one.parameters().size() != other.parameters().size()) {
            return false;
        }
        for (int i = 0; i < one.parameters().size(); i++) {
            Parameter first = one.parameters().get(i);
            Parameter second = other.parameters().get(i);
            if (first.isArray() != second.isArray()
                    || first.isVariable() != second.isVariable()
                    || !first.sort().equals(second.sort())) {
                return false;
            }
        }
        return true;
    }
}
