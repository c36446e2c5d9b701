package org.pithsolver.search.heuristic;

import java.util.ArrayList;
import java.util.List;
import org.pithsolver.api.variable.Variable;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.IntList;
import org.pithsolver.kernel.Priority;
import org.pithsolver.kernel.ReversibleLongs;
import org.pithsolver.kernel.Task;

/**
 * Watches variables with tasks of priority 0, which run at the end of every propagation, even one that fails. It knows
 * which of them a decision has changed and by how much, for work that is linear in the number of those.
 */
final class Monitor {
    private final Variable[] variables;
    private final ReversibleLongs sizes;
    private final List<Task> watches = new ArrayList<>();
    private final IntList changed = new IntList();
    private double reduction = 1;

    Monitor(Engine engine, Variable[] variables) {
        this.variables = variables;
        this.sizes = engine.reversible(variables.length, 0);
        for (int i = 0; i < variables.length; i++) {
            int index = i;
            sizes.initialize(i, variables[i].size());
            watches.add(engine.task(Priority.ALWAYS, () -> note(index)));
            variables[i].whenChangeDomain(watches.get(i));
        }
    }

    private void note(int index) {
        long size = Math.max(1, variables[index].size());
        if (size < sizes.get(index)) {
            reduction *= (double) size / (double) sizes.get(index);
            sizes.set(index, size);
            changed.add(index);
        }
    }

    /** Forgets the changes so far. */
    void reset() {
        changed.truncate(0);
        reduction = 1;
    }

    /** Returns the variables that have lost values since the last reset. */
    IntList changed() {
        return changed;
    }

    /** Returns the size of the search space, as a share of what it was at the last reset. */
    double reduction() {
        return reduction;
    }

    /** Stops watching. At the root, that is for good. */
    void retire() {
        watches.forEach(Task::retire);
    }
}
