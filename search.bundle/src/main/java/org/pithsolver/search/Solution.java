package org.pithsolver.search;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.model.Assignment;
import org.pithsolver.model.BoolExpr;

/**
 * What a solve had come to at one moment: the values of the variables if it had found any, what it had proved, and what
 * that had cost. It is immutable, outlives its solver, and has been checked against the model. Reading a value throws
 * {@link IllegalStateException} unless one {@link #exists()}.
 */
@ProviderType
public interface Solution extends Assignment {
    /** Returns what is known: a solution that a listener or a stream gets is {@link Outcome#SATISFIED}. */
    Outcome outcome();

    /** Tells whether there are values to read. */
    default boolean exists() {
        return outcome().hasSolution();
    }

    /** Returns the value of an integer objective. For another sort, ask for its {@link #value}. */
    long objective();

    /** Returns a value of the objective that no solution is better than, if there is an objective and one is known. */
    Optional<Number> bound();

    /**
     * Returns assumptions that cannot all hold, if that is why there is no solution; otherwise none. With learning on
     * they are those that the proof used, and with it off all of them.
     */
    List<BoolExpr> conflict();

    /** Returns why the solve stopped, or nothing if it had not by this moment. */
    Optional<StopReason> stopReason();

    /** Returns the cost of this solve, up to this moment. */
    Statistics statistics();
}
