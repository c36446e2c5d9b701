package org.pithsolver.api.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.flat.FlatConstraint;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.variable.Variable;

/**
 * The service that gives constraints their meaning. Of the providers whose signature fits a constraint, the one with
 * the highest rank is asked first.
 */
@ConsumerType
public interface ConstraintProvider extends Ranked {
    /** Returns the constraints that it provides: often one, or a family that {@link Arguments#name()} tells apart. */
    List<Signature> signatures();

    /**
     * Posts propagators or clauses. It may prune and fail.
     *
     * @return false to decline, having changed nothing, so that the next provider is asked
     * @throws ModelException if the arguments make no sense; the caller adds the place
     */
    boolean post(Call call);

    /** Tells whether values satisfy the constraint, by plain evaluation that shares no code with the propagators. */
    boolean holds(Arguments values);

    /** Returns the variables of a constraint that {@link #define} might make as a view of the others, best first. */
    default List<FlatVar> definable(FlatConstraint constraint) {
        return List.of();
    }

    /**
     * Makes one variable as a view of the others, such that the constraint holds and is not posted. The call's {@link
     * Call#definedArgument()} says which. It may prune and fail.
     *
     * @return the view, or null to have the variable made and the constraint posted as usual
     */
    default @Nullable Variable define(Call call) {
        return null;
    }
}
