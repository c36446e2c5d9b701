package org.pithsolver.globals.shared;

import java.util.List;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.api.service.Signature;

/** Checks on the shapes of arguments. */
public final class Shapes {
    private Shapes() {}

    /**
     * Returns the length that some array arguments share.
     *
     * @throws ModelException if they differ
     */
    public static int commonLength(Arguments arguments, int first, int... others) {
        int length = arguments.length(first);
        for (int other : others) {
            if (arguments.length(other) != length) {
                List<Signature.Parameter> parameters = arguments.signature().parameters();
                throw new ModelException(arguments.name() + " needs arrays of one length, but "
                        + parameters.get(first).name() + " has " + length + " elements and "
                        + parameters.get(other).name() + " has " + arguments.length(other));
            }
        }
        return length;
    }
}
