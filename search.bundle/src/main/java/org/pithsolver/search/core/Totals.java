package org.pithsolver.search.core;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pithsolver.search.Statistics;

/** The statistics of a solve at one moment. */
public record Totals(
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
        List<String> bundles)
        implements Statistics {
    static Totals of(List<Worker> workers, long solutions, long initNanos, long totalNanos) {
        long nodes = 0;
        long failures = 0;
        long propagations = 0;
        long restarts = 0;
        long nogoods = 0;
        long backjumps = 0;
        long propagators = 0;
        int peakDepth = 0;
        Set<String> bundles = new TreeSet<>();
        for (Worker worker : workers) {
            nodes += worker.counters().nodes;
            failures += worker.counters().failures;
            restarts += worker.counters().restarts;
            nogoods += worker.counters().nogoods;
            backjumps += worker.counters().backjumps;
            propagators = Math.max(propagators, worker.propagators());
            peakDepth = Math.max(peakDepth, worker.counters().peakDepth);
            propagations += worker.propagations();
            bundles.addAll(worker.bundles());
        }
        Duration init = Duration.ofNanos(initNanos);
        Duration search = Duration.ofNanos(totalNanos - initNanos);
        return new Totals(
                nodes,
                nodes,
                failures,
                propagations,
                solutions,
                restarts,
                nogoods,
                backjumps,
                propagators,
                peakDepth,
                init,
                search,
                List.copyOf(bundles));
    }

    /** Copies statistics, with more time spent before the search. */
    public static Totals of(Statistics figures, long initNanos) {
        return new Totals(
                figures.nodes(),
                figures.choices(),
                figures.failures(),
                figures.propagations(),
                figures.solutions(),
                figures.restarts(),
                figures.nogoods(),
                figures.backjumps(),
                figures.propagators(),
                figures.peakDepth(),
                figures.initTime().plusNanos(initNanos),
                figures.solveTime(),
                figures.bundles());
    }

    /** Returns what every technology can count. The rest is zero. */
    public static Totals ofEngine(long nodes, long failures, long solutions, Duration time, List<String> bundles) {
        return new Totals(nodes, nodes, failures, 0, solutions, 0, 0, 0, 0, 0, Duration.ZERO, time, bundles);
    }
}
