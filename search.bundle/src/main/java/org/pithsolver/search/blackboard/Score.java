package org.pithsolver.search.blackboard;

import org.pithsolver.kernel.ObjectiveValue;

/** A value of the objective that no domain made, such as another engine's. It compares with any other, by number. */
public record Score(Number number, boolean maximize) implements ObjectiveValue {
    /** Tells whether one value, from any source, is better than another. */
    public static boolean beats(ObjectiveValue one, ObjectiveValue other) {
        return other instanceof Score ? other.compareTo(one) > 0 : one.compareTo(other) < 0;
    }

    @Override
    public int compareTo(ObjectiveValue other) {
        int order = number instanceof Long own && other.number() instanceof Long theirs
                ? Long.compare(own, theirs)
                : Double.compare(number.doubleValue(), other.number().doubleValue());
        return maximize ? -order : order;
    }

    @Override
    public boolean isImprovedBy(ObjectiveValue other) {
        return compareTo(other) > 0;
    }
}
