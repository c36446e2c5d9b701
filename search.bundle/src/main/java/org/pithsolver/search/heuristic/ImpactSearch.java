package org.pithsolver.search.heuristic;

import org.pithsolver.search.Heuristic;

/**
 * Impact-based search (Refalo, "Impact-based search strategies for constraint programming", 2004). The impact of x = v is
 * the share of the search space that it removes, and 1 if it fails. It branches on the variable whose values leave the
 * least in all, and tries the value with the least impact.
 */
final class ImpactSearch extends MeasuredSearch {
    private static final int MOST_PROBES = 10_000;

    ImpactSearch(Heuristic.Context context) {
        super(context);
    }

    /** Tries each value; of a large model, only the first few of each variable. */
    @Override
    void probe() {
        int each = Math.max(1, MOST_PROBES / Math.max(1, variables.length));
        for (int i = 0; i < Math.min(variables.length, MOST_PROBES); i++) {
            long value = NO_VALUE;
            for (int tried = 0; tried < each && !engine.isFailed() && !variables[i].isFixed(); tried++) {
                value = valueAfter(i, value);
                if (value == NO_VALUE && tried > 0) {
                    break;
                }
                attempt(i, value);
                returnToRoot();
            }
        }
    }

    @Override
    double measure(boolean failed) {
        return failed ? 1 : 1 - monitor.reduction();
    }

    @Override
    double score(int variable) {
        long value = valueAfter(variable, NO_VALUE);
        if (value == NO_VALUE) {
            return (double) variables[variable].size() * (1 - average(variable, NO_VALUE));
        }
        double left = 0;
        for (; value != NO_VALUE; value = valueAfter(variable, value)) {
            left += 1 - average(variable, value);
        }
        return left;
    }
}
