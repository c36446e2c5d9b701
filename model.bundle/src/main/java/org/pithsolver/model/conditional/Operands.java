package org.pithsolver.model.conditional;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Domain;
import org.pithsolver.api.service.Signature;
import org.pithsolver.api.service.Space;
import org.pithsolver.api.variable.BoolVar;
import org.pithsolver.api.variable.Variable;

/** The variables among a constraint's arguments, in order, and as often as they occur. */
final class Operands {
    private final Space space;
    private final Object[] arguments;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Sort> sorts = new ArrayList<>();

    Operands(Space space, Signature signature, Object[] arguments) {
        this.space = space;
        this.arguments = arguments;
        for (int i = 0; i < arguments.length; i++) {
            for (Object element : arguments[i] instanceof Object[] array ? array : new Object[] {arguments[i]}) {
                if (element instanceof Variable variable) {
                    variables.add(variable);
                    sorts.add(signature.parameters().get(i).sort());
                }
            }
        }
    }

    List<Variable> variables() {
        return variables;
    }

    Domain domainOf(int index) {
        return space.domain(sorts.get(index));
    }

    boolean areExact() {
        for (int i = 0; i < variables.size(); i++) {
            if (!(variables.get(i) instanceof BoolVar) && !domainOf(i).isExact()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the arguments with the value of each variable, all of which are fixed. */
    Object[] values() {
        Object[] values = new Object[variables.size()];
        for (int i = 0; i < values.length; i++) {
            Variable variable = variables.get(i);
            values[i] = variable instanceof BoolVar truth
                    ? truth.isTrue()
                    : domainOf(i).valueOf(variable);
        }
        return replacedBy(values);
    }

    /** Returns the arguments with something else in the place of each variable. */
    Object[] replacedBy(Object[] substitutes) {
        Object[] replaced = arguments.clone();
        int next = 0;
        for (int i = 0; i < replaced.length; i++) {
            if (replaced[i] instanceof Object[] array) {
                Object[] elements = new Object[array.length];
                for (int j = 0; j < array.length; j++) {
                    elements[j] = array[j] instanceof Variable ? substitutes[next++] : array[j];
                }
                replaced[i] = elements;
            } else if (replaced[i] instanceof Variable) {
                replaced[i] = substitutes[next++];
            }
        }
        return replaced;
    }
}
