package org.pithsolver.api.variable;

import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.kernel.Observable;
import org.pithsolver.kernel.Task;

/** A variable of any sort within one engine: what a search needs to know in order to choose among them. */
@ConsumerType
public interface Variable extends Observable {
    /** Tells whether one value is left. */
    boolean isFixed();

    /** Returns the number of values left, or a measure that shrinks with it. */
    long size();

    /** Returns the measure that the {@code smallest} choice of variable minimises. */
    double lowest();

    /** Returns the measure that the {@code largest} choice of variable maximises. */
    double highest();

    /** Returns the gap between the two smallest values, for {@code max_regret}. */
    default double regret() {
        return 1;
    }

    /** Passes one cell of each pair that holds this variable's state to an action, so that conflicts can be traced. */
    void forEachCell(IntConsumer action);

    /** Wakes a task whenever any value is lost. */
    void whenChangeDomain(Task task);
}
