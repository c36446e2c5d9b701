package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/** A piece of state, such as a variable, that can say in atoms all that was known about it at some moment. */
@ConsumerType
public interface Observable {
    /** Adds atoms that together pin down everything known before {@link Premises#position()}, bounds and holes. */
    void describe(Premises premises);
}
