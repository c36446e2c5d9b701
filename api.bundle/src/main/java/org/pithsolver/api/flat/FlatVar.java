package org.pithsolver.api.flat;

import org.jspecify.annotations.Nullable;

/** A variable of a {@link FlatModel} and of every copy of that model. */
public final class FlatVar implements Term {
    private final int index;
    private final Sort sort;
    private final @Nullable String name;
    private final @Nullable Location location;

    FlatVar(int index, Sort sort, @Nullable String name, @Nullable Location location) {
        this.index = index;
        this.sort = sort;
        this.name = name;
        this.location = location;
    }

    /** Returns its place among the model's variables, from 0. */
    public int index() {
        return index;
    }

    /** Returns its sort. */
    public Sort sort() {
        return sort;
    }

    /** Returns its name, or one made from its index if it was given none. */
    public String name() {
        return name != null ? name : "X_" + index + "_";
    }

    /** Returns where it was declared, if that is known. */
    public @Nullable Location location() {
        return location;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** Returns the index, so that hashed collections iterate in the same order in every run. */
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return name();
    }
}
