package org.pithsolver.search.heuristic;

import java.util.Arrays;
import org.pithsolver.kernel.IntList;
import org.pithsolver.search.Heuristic;

/**
 * Activity-based search (Michel and Van Hentenryck, "Activity-based search for black-box constraint programming
 * solvers", 2012). A variable's activity counts the decisions that took values from it, and fades. It branches on the
 * variable with the most activity for its size, and tries the value that has stirred the fewest variables.
 */
final class ActivitySearch extends MeasuredSearch {
    private static final double DECAY = 0.999;
    private static final int PROBES = 30;
    private static final int LONGEST_PROBE = 300;
    private static final double LARGEST_STEP = 1e100;

    private final double[] activity;

    /** What a change adds. It grows, which comes to the same as letting every activity fade. */
    private double step = 1;

    ActivitySearch(Heuristic.Context context) {
        super(context);
        activity = new double[variables.length];
    }

    /** Dives a few times, by random decisions. */
    @Override
    void probe() {
        for (int probe = 0; probe < PROBES && variables.length > 0 && !engine.isFailed(); probe++) {
            for (int depth = 0; depth < Math.min(variables.length, LONGEST_PROBE); depth++) {
                int variable = random.nextInt(variables.length);
                if (!variables[variable].isFixed() && !attempt(variable, randomValue(variable))) {
                    break;
                }
            }
            returnToRoot();
        }
    }

    private long randomValue(int variable) {
        long value = valueAfter(variable, NO_VALUE);
        for (long skip = random.nextLong(variables[variable].size()); skip > 0 && value != NO_VALUE; skip--) {
            value = valueAfter(variable, value);
        }
        return value;
    }

    @Override
    double measure(boolean failed) {
        IntList changed = monitor.changed();
        for (int i = 0; i < changed.size(); i++) {
            activity[changed.get(i)] += step;
        }
        step /= DECAY;
        if (step > LARGEST_STEP) {
            Arrays.setAll(activity, i -> activity[i] / LARGEST_STEP);
            step /= LARGEST_STEP;
        }
        return changed.size();
    }

    @Override
    double score(int variable) {
        return -activity[variable] / (double) variables[variable].size();
    }
}
