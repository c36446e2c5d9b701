package org.pithsolver.search.blackboard;

import java.time.Duration;
import java.util.List;
import org.pithsolver.search.Statistics;

/** The statistics of a solve at one moment. */
record Totals(
        long nodes,
        long choices,
        long failures,
        long propagations,
        long solutions,
        long restarts,
        long nogoods,
        long backjumps,
        long propagators,
        int peakDepth,
        Duration initTime,
        Duration solveTime,
        List<String> bundles,
        List<Statistics.Contribution> subsolvers)
        implements Statistics {}
