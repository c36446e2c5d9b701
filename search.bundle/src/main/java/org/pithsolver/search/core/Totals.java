package org.pithsolver.search.core;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pithsolver.search.Statistics;

/** The statistics of a solve at one moment. */
record Totals(
        long nodes,
        long failures,
        long propagations,
        long solutions,
        long restarts,
        int peakDepth,
        Duration initTime,
        Duration solveTime,
        List<String> bundles)
        implements Statistics {
    static Totals of(List<Worker> workers, long solutions, long initNanos, long totalNanos) {
        long nodes = 0;
        long failures = 0;
        long propagations = 0;
        long restarts = 0;
        int peakDepth = 0;
        Set<String> bundles = new TreeSet<>();
        for (Worker worker : workers) {
            nodes += worker.counters().nodes;
            failures += worker.counters().failures;
            restarts += worker.counters().restarts;
            peakDepth = Math.max(peakDepth, worker.counters().peakDepth);
            propagations += worker.propagations();
            bundles.addAll(worker.bundles());
        }
        Duration init = Duration.ofNanos(initNanos);
        Duration search = Duration.ofNanos(totalNanos - initNanos);
        return new Totals(
                nodes, failures, propagations, solutions, restarts, peakDepth, init, search, List.copyOf(bundles));
    }
}
