package org.pithsolver.api.service;

import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Objective;
import org.pithsolver.kernel.ObjectiveValue;

/** An integer variable to minimise or maximise. */
final class IntObjective implements Objective {
    /** The variable, or its negation, so that less is always better. */
    private final IntVar cost;

    private final boolean maximize;

    IntObjective(IntVar variable, boolean maximize) {
        this.cost = maximize ? variable.negate() : variable;
        this.maximize = maximize;
    }

    private record Value(long cost, boolean maximize) implements ObjectiveValue {
        @Override
        public Number number() {
            return maximize ? -cost : cost;
        }

        @Override
        public int compareTo(ObjectiveValue other) {
            return Long.compare(cost, ((Value) other).cost);
        }

        @Override
        public String toString() {
            return number().toString();
        }
    }

    @Override
    public ObjectiveValue value() {
        return new Value(cost.min(), maximize);
    }

    @Override
    public long betterThan(ObjectiveValue value) {
        return cost.le(((Value) value).cost - 1);
    }

    @Override
    public long beyond(ObjectiveValue value, double share) {
        long from = ((Value) value).cost;
        return cost.le(from - Math.max(1, (long) (share * (from - cost.min()))));
    }
}
