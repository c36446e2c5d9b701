package org.pithsolver.search;

import java.util.List;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Why a model has no solution: some of its constraints that cannot hold together. It is immutable.
 *
 * @param <T> what stands for a constraint
 */
@ProviderType
public interface Conflict<T> {
    /**
     * Returns {@link Outcome#UNSATISFIABLE} if there is a conflict, {@link Outcome#SATISFIED} if the model has a
     * solution after all, and {@link Outcome#UNKNOWN} if a limit came before either was known.
     */
    Outcome outcome();

    /** Returns the constraints that conflict, in the model's order; none if the declarations alone do. */
    List<T> members();

    /**
     * Tells whether the others were shown to have a solution without each member in turn, which a limit can prevent. A
     * smaller conflict may still exist elsewhere in the model.
     */
    boolean isMinimal();

    /** Returns the same conflict with each member in another form. */
    <U> Conflict<U> map(Function<? super T, ? extends U> form);

    /** Returns why the search for it stopped: {@link StopReason#PROOF} if it is minimal. */
    StopReason stopReason();
}
