package org.pithsolver.search.blackboard;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a kept solver carries from one pool to the next: the best of its last full solve, and of its last other one. */
public final class Earlier {
    private final @Nullable Found[] kept = new Found[2];

    /** Keeps the best solution of a solve, which was full if it was neither programmed nor under assumptions. */
    public void keep(Pool pool, boolean wasFull) {
        if (pool.bestValue() != null) {
            kept[wasFull ? 0 : 1] = pool.best();
        }
    }

    /** Forgets the values of the variables from an index on. */
    public void forgetFrom(int variable) {
        for (int i = 0; i < kept.length; i++) {
            Found found = kept[i];
            if (found != null && found.values.size() > variable) {
                kept[i] = new Found(List.copyOf(found.values.subList(0, variable)), found.cost);
            }
        }
    }

    /** Returns the solutions, which the model may since have come to exclude. */
    public List<Found> bestFirst() {
        Found full = kept[0];
        Found other = kept[1];
        if (full == null || other == null) {
            return full != null ? List.of(full) : other != null ? List.of(other) : List.of();
        }
        boolean swaps = Score.beats(Objects.requireNonNull(other.cost), Objects.requireNonNull(full.cost));
        return swaps ? List.of(other, full) : List.of(full, other);
    }
}
