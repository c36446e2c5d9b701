package org.pithsolver.command.watch;

import org.jspecify.annotations.Nullable;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;

/**
 * How a solve stood at one moment.
 *
 * @param millis the time since the command started
 */
record Reading(
        long millis, @Nullable Number objective, @Nullable Number bound, long solutions, long conflicts) {
    static Reading of(long millis, FlatResult result) {
        return new Reading(
                millis,
                result.solution().flatMap(FlatSolution::objective).orElse(null),
                result.bound().orElse(null),
                result.statistics().solutions(),
                result.statistics().failures());
    }

    /** Returns the distance from the objective to the bound, as a percentage of the larger in size; or a dash. */
    String gap() {
        if (objective == null || bound == null) {
            return "-";
        }
        double distance = Math.abs(objective.doubleValue() - bound.doubleValue());
        double size = Math.max(Math.abs(objective.doubleValue()), Math.abs(bound.doubleValue()));
        return Double.isFinite(distance)
                ? tenths(distance == 0 ? 0 : Math.ceil(1000 * distance / size) / 10) + "%"
                : "-";
    }

    static String tenths(double value) {
        long tenths = Math.round(10 * value);
        return tenths / 10 + "." + tenths % 10;
    }

    static String orDash(@Nullable Number value) {
        return value == null ? "-" : value.toString();
    }
}
