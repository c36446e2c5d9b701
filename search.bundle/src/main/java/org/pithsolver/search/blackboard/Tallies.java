package org.pithsolver.search.blackboard;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pithsolver.search.Statistics;

/** The tallies of one solve, and their sum. */
public final class Tallies {
    private final Map<String, Tally> all = new TreeMap<>();
    private volatile long startNanos = -1;
    private long earlierNanos;

    private record Share(String name, long work, long solutions, long bounds) implements Statistics.Contribution {}

    /** Starts a subsolver's tally. Several may have one name. */
    public synchronized Tally open(String name) {
        Tally tally = new Tally(name);
        all.put(name + " " + all.size(), tally);
        return tally;
    }

    /** Returns the tally of a tactic. It counts only work, solutions and bounds, which its subsolver's include. */
    public synchronized Tally ofTactic(Tally subsolver, String name) {
        String path = subsolver.name + "/" + name;
        all.putIfAbsent(path, new Tally(path));
        return Objects.requireNonNull(all.get(path));
    }

    /** Notes that a subsolver is ready to search. The first one ends the time that counts as initialisation. */
    public void noteReady(Budget budget) {
        if (startNanos < 0) {
            startNanos = budget.elapsedNanos();
        }
    }

    /** Adds to the initialisation some time that passed before the solve. */
    public void noteEarlier(long nanos) {
        earlierNanos = nanos;
    }

    synchronized Statistics sum(long solutions, long elapsedNanos) {
        Tally sum = new Tally("");
        Set<String> bundles = new TreeSet<>();
        List<Statistics.Contribution> shares = new ArrayList<>();
        for (Tally tally : all.values()) {
            sum.nodes += tally.nodes;
            sum.resumed += tally.resumed;
            sum.failures += tally.failures;
            sum.propagations += tally.propagations;
            sum.restarts += tally.restarts;
            sum.nogoods += tally.nogoods;
            sum.backjumps += tally.backjumps;
            sum.propagators = Math.max(sum.propagators, tally.propagators);
            sum.peakDepth = Math.max(sum.peakDepth, tally.peakDepth);
            bundles.addAll(tally.bundles);
            if (tally.work + tally.solutions + tally.bounds > 0) {
                shares.add(new Share(tally.name, tally.work, tally.solutions, tally.bounds));
            }
        }
        long initNanos = startNanos < 0 ? elapsedNanos : Math.min(startNanos, elapsedNanos);
        return new Totals(
                sum.nodes,
                sum.nodes - sum.resumed,
                sum.failures,
                sum.propagations,
                solutions,
                sum.restarts,
                sum.nogoods,
                sum.backjumps,
                sum.propagators,
                sum.peakDepth,
                Duration.ofNanos(earlierNanos + initNanos),
                Duration.ofNanos(elapsedNanos - initNanos),
                List.copyOf(bundles),
                List.copyOf(shares));
    }
}
