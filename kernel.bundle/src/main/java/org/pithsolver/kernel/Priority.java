package org.pithsolver.kernel;

/** The priorities of tasks, from 0 to {@link #VALUE}. A higher one runs first. */
public final class Priority {
    /** Runs at the end of every propagation, even one that failed, and must not prune. For monitors. */
    public static final int ALWAYS = 0;

    /** For filtering that is quadratic or worse. */
    public static final int SLOWEST = 1;

    /** For filtering that sorts or searches a graph. */
    public static final int SLOW = 2;

    /** For filtering that is linear in the number of variables. */
    public static final int NORMAL = 3;

    /** For filtering in constant time. */
    public static final int FAST = 4;

    /** The priority of triggers. */
    public static final int TRIGGER = 5;

    /** The priority of value events, and the highest. */
    public static final int VALUE = 6;

    private Priority() {}
}
