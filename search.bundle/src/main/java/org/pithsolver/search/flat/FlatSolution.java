package org.pithsolver.search.flat;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.Sort;

/** A value for every variable of a flat model. It is immutable, and has been checked against the model. */
@ProviderType
public interface FlatSolution {
    /** Returns a variable's value, in the form that its {@link Sort} describes. */
    Object value(FlatVar variable);

    /** Returns the objective's value, if there is an objective. */
    Optional<Number> objective();
}
