package org.pithsolver.kernel;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A value of an objective, which knows its direction: the better of two values compares as the smaller. It is
 * immutable and tied to no engine, so that workers can share it.
 */
@ConsumerType
public interface ObjectiveValue extends Comparable<ObjectiveValue> {
    /** Returns the value as a number. */
    Number number();

    /** Tells whether another value is better than this by enough to count, as {@link Objective#betterThan} means it. */
    default boolean isImprovedBy(ObjectiveValue other) {
        return other.compareTo(this) < 0;
    }

    /** Returns the better of this value and another of the same objective. */
    default ObjectiveValue best(ObjectiveValue other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
