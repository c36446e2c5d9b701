package org.pithsolver.search.core;

import org.jspecify.annotations.Nullable;

/** Some workers that search one problem together. */
interface Team extends AutoCloseable {
    /**
     * Returns a new solution, which is better than all before if there is an objective; or null once there is none.
     *
     * @throws Stop at a limit
     */
    @Nullable
    Solved next();

    @Override
    default void close() {}
}
