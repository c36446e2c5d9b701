package org.pithsolver.search;

import java.util.List;
import java.util.function.Function;

/**
 * Why a model has no solution: some of its constraints that cannot hold together.
 *
 * @param <T> what stands for a constraint
 * @param outcome {@link Outcome#UNSATISFIABLE} if there is a conflict; {@link Outcome#SATISFIED} if the model has a
 *     solution after all; {@link Outcome#UNKNOWN} if a limit came before either was known
 * @param members the constraints that conflict, in the model's order; none if the declarations alone do
 * @param isMinimal whether the others were shown to have a solution without each member in turn, which a limit can
 *     prevent. A smaller conflict may still exist elsewhere in the model.
 */
public record Conflict<T>(Outcome outcome, List<T> members, boolean isMinimal) {
    /** Makes a conflict from a copy of its members. */
    public Conflict {
        members = List.copyOf(members);
    }

    /** Returns the same conflict with each member in another form. */
    public <U> Conflict<U> map(Function<? super T, ? extends U> form) {
        return new Conflict<>(outcome, members.stream().<U>map(form).toList(), isMinimal);
    }
}
