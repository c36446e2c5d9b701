package org.pithsolver.search.blackboard;

import java.util.Optional;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Statistics;
import org.pithsolver.search.StopReason;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;

/** The state of a solve at one moment. */
record Result(
        Optional<FlatSolution> solution,
        Optional<Number> bound,
        Optional<StopReason> stopReason,
        Statistics statistics,
        Optional<FlatVar> truncated)
        implements FlatResult {
    @Override
    public Outcome outcome() {
        if (stopReason.orElse(null) != StopReason.PROOF) {
            return solution.isPresent() ? Outcome.SATISFIED : Outcome.UNKNOWN;
        }
        if (solution.isEmpty()) {
            return Outcome.UNSATISFIABLE;
        }
        return solution.get().objective().isPresent() ? Outcome.OPTIMAL : Outcome.ALL_FOUND;
    }

    @Override
    public boolean ranOutOfMemory() {
        return stopReason.orElse(null) == StopReason.MEMORY;
    }
}
