package org.pithsolver.globals.ordering;

import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Call;
import org.pithsolver.api.variable.IntVar;

/** Lets one provider serve sequences of integers and of Booleans, which count as 0 and 1. */
final class Sequences {
    private Sequences() {}

    static IntVar[] variables(Call call, int index) {
        if (!isBoolean(call, index)) {
            return call.intVars(index);
        }
        long[] atoms = call.atoms(index);
        IntVar[] indicators = new IntVar[atoms.length];
        for (int i = 0; i < atoms.length; i++) {
            indicators[i] = call.space().indicator(atoms[i]);
        }
        return indicators;
    }

    static long[] values(Arguments arguments, int index) {
        if (!isBoolean(arguments, index)) {
            return arguments.integers(index);
        }
        boolean[] truths = arguments.bools(index);
        long[] values = new long[truths.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = truths[i] ? 1 : 0;
        }
        return values;
    }

    static boolean isBoolean(Arguments arguments, int index) {
        return arguments.signature().parameters().get(index).sort().equals(Sort.BOOL);
    }
}
