package org.pithsolver.search.core;

import org.pithsolver.kernel.ObjectiveValue;

/** The search of a program that failed before any decision. */
final class NoSearch implements TreeSearch {
    NoSearch(Counters counters) {
        counters.noteFailure();
    }

    @Override
    public Step advance(long workLimit) {
        return Step.EXHAUSTED;
    }

    @Override
    public void improveOn(ObjectiveValue value) {
        // there is nothing to improve
    }

    @Override
    public void skipSolution() {
        // there is no solution to skip
    }

    @Override
    public void abandon(int level, Runnable atNode) {}

    @Override
    public long[] core() {
        return new long[0];
    }
}
