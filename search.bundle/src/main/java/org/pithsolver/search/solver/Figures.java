package org.pithsolver.search.solver;

import java.time.Duration;
import java.util.List;
import org.pithsolver.search.Statistics;

/** The statistics of a solve at one moment. */
record Figures(
        long nodes,
        long choices,
        long failures,
        long propagations,
        long solutions,
        long restarts,
        int peakDepth,
        Duration initTime,
        Duration solveTime,
        List<String> bundles)
        implements Statistics {
    /** Copies statistics, with more time spent before the search. */
    static Figures of(Statistics figures, long initNanos) {
        return new Figures(
                figures.nodes(),
                figures.choices(),
                figures.failures(),
                figures.propagations(),
                figures.solutions(),
                figures.restarts(),
                figures.peakDepth(),
                figures.initTime().plusNanos(initNanos),
                figures.solveTime(),
                figures.bundles());
    }
}
