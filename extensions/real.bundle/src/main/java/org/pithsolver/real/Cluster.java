package org.pithsolver.real;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pithsolver.kernel.Engine;
import org.pithsolver.kernel.Task;

/** Real variables that constraints connect, and that the search therefore narrows at an even pace. */
final class Cluster {
    /** The most variables that one choice looks at. */
    private static final int SAMPLE = 32;

    private final List<Interval> members = new ArrayList<>(1);
    private int cursor;
    private @Nullable RealObjective objective;

    Cluster(Interval first) {
        members.add(first);
    }

    /** Subscribes a task to some variables, and puts those that are open into one cluster. */
    static void connect(Task task, Interval... variables) {
        for (Interval variable : variables) {
            if (variable.width() > 0) {
                variable.whenChangeDomain(task);
            }
        }
        join(variables);
    }

    /** As {@link #connect}, with a task of its own for the variable at each index. */
    static void connectEach(IntFunction<Task> tasks, Interval... variables) {
        for (int i = 0; i < variables.length; i++) {
            if (variables[i].width() > 0) {
                variables[i].whenChangeDomain(tasks.apply(i));
            }
        }
        join(variables);
    }

    private static void join(Interval... variables) {
        Interval first = null;
        for (Interval variable : variables) {
            if (variable.width() > 0) {
                first = first == null ? variable : first;
                merge(variable.engine(), first.cluster(), variable.cluster());
            }
        }
    }

    private static void merge(Engine engine, Cluster one, Cluster other) {
        if (one == other) {
            return;
        }
        Cluster large = one.members.size() >= other.members.size() ? one : other;
        Cluster small = large == one ? other : one;
        if (engine.level() > 0) {
            engine.onBacktrack(size -> small.leave(large, (int) size), large.members.size());
        }
        for (Interval member : small.members) {
            large.members.add(member);
            member.moveTo(large);
        }
        if (small.objective != null) {
            large.objective = small.objective;
        }
    }

    private void leave(Cluster large, int formerSize) {
        large.members.subList(formerSize, large.members.size()).clear();
        for (Interval member : members) {
            member.moveTo(this);
        }
    }

    boolean isLarge() {
        return members.size() > 2 * SAMPLE;
    }

    @Nullable
    RealObjective objective() {
        return objective;
    }

    void setObjective(RealObjective newObjective) {
        objective = newObjective;
    }

    /** Returns a variable that is open, unless another is more than twice as coarse; then the coarsest. */
    Interval toSplit(Interval proposed) {
        Interval best = proposed;
        double most = 2 * coarseness(proposed);
        for (int left = Math.min(SAMPLE, members.size()); left > 0; left--) {
            cursor = (cursor + 1) % members.size();
            Interval member = members.get(cursor);
            if (coarseness(member) > most && !member.isFixed()) {
                best = member;
                most = coarseness(member);
            }
        }
        return best;
    }

    /** The width, relative to the magnitude or to the width at the root, whichever is less. */
    private static double coarseness(Interval x) {
        if (Double.isInfinite(x.width())) {
            return Double.POSITIVE_INFINITY;
        }
        double rootWidth = -x.rootBound(Interval.HIGH) - x.rootBound(Interval.LOW);
        return x.width() / Math.min(rootWidth, Math.max(1, x.magnitude()));
    }
}
