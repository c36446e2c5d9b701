package org.pithsolver.model.concrete;

import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.kernel.Failure;
import org.pithsolver.kernel.Stop;

/** Says whose fault an exception from a service is: the model's, the service's, or nobody's. */
final class Faults {
    private Faults() {}

    static RuntimeException blame(Throwable thrown, String origin, FlatConstraint constraint) {
        if (thrown instanceof ModelException e) {
            return e.location() != null
                    ? e
                    : new ModelException(constraint.location(), constraint.name() + ": " + e.problem());
        }
        return passOrWrap(thrown, origin, "posting " + constraint.name());
    }

    static RuntimeException blame(Throwable thrown, String origin, FlatVar variable) {
        if (thrown instanceof ModelException e) {
            return at(variable, e);
        }
        return passOrWrap(thrown, origin, "making variable '" + variable + "'");
    }

    static ModelException at(FlatVar variable, ModelException e) {
        return new ModelException(variable.location(), "variable '" + variable + "': " + e.problem());
    }

    private static RuntimeException passOrWrap(Throwable thrown, String origin, String doing) {
        boolean passes = thrown instanceof Failure || thrown instanceof Stop || thrown instanceof ProviderException;
        return passes ? (RuntimeException) thrown : new ProviderException(origin, doing, thrown);
    }
}
