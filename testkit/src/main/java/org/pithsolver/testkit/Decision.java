package org.pithsolver.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * One side of a split of a variable.
 *
 * @param subject the variable
 * @param kept the indices of the values that satisfy it
 * @param action imposes it in the engine
 * @param text says it
 */
record Decision(Subject subject, IntPredicate kept, Runnable action, Supplier<String> text) {
    /** Returns the assignments that satisfy it. */
    List<int[]> filter(List<int[]> assignments) {
        List<int[]> left = new ArrayList<>();
        for (int[] assignment : assignments) {
            if (kept.test(assignment[subject.unknown.index()])) {
                left.add(assignment);
            }
        }
        return left;
    }

    @Override
    public String toString() {
        return text.get();
    }
}
