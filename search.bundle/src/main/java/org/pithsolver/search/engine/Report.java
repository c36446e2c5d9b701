package org.pithsolver.search.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Statistics;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;

/** The state of an engine's solve at one moment. */
record Report(
        Outcome outcome,
        Optional<FlatSolution> solution,
        Optional<Number> bound,
        Statistics statistics,
        Optional<FlatVar> truncated,
        boolean ranOutOfMemory)
        implements FlatResult {

    /** What every technology can count. The rest is zero. */
    record Cost(long nodes, long failures, long solutions, Duration solveTime, List<String> bundles)
            implements Statistics {
        @Override
        public long propagations() {
            return 0;
        }

        @Override
        public long restarts() {
            return 0;
        }

        @Override
        public int peakDepth() {
            return 0;
        }

        @Override
        public Duration initTime() {
            return Duration.ZERO;
        }
    }
}
