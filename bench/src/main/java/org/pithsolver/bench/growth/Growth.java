package org.pithsolver.bench.growth;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.Goal;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatSolver;

/**
 * Loads and solves each {@linkplain Cases case} at its usual size and at ten times that, with learning on and off. A
 * time is the least processor time of the solving thread over several runs, which leaves out the collector and the
 * compilers. The arguments, both optional, are a pattern that chooses cases by name and a factor for every size. It
 * ends with an exception if a constraint has no case, or a case is unsolved or grows by more than it may.
 */
public final class Growth {
    private static final Duration LIMIT = Duration.ofSeconds(Integer.getInteger("pith.growth.seconds", 10));
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    /** A case that seems to grow too fast is measured up to this often, since noise only ever adds time. */
    private static final int MOST_ROUNDS = 10;

    /** No further round starts once a case has taken this many milliseconds. */
    private static final double PATIENCE = 2500;

    private final Services services;
    private final List<String> faults = new ArrayList<>();

    private Growth(Services services) {
        this.services = services;
    }

    /** Prints a line for each case and each mode. */
    public static void main(String[] arguments) {
        Pattern chosen = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
        double factor = arguments.length > 1 ? Double.parseDouble(arguments[1]) : 1;
        try (Services services = Platform.local().lease()) {
            Growth growth = new Growth(services);
            Cases cases = new Cases(services);
            cases.uncovered.forEach(signature -> growth.faults.add("no case for " + signature));
            System.out.println("case\tlearning\tsize\tms\tms at ten times\tgrowth\tverdict");
            for (Case one : cases.all) {
                if (chosen.matcher(one.name()).find()) {
                    growth.measure(one, (int) (factor * one.size()), true);
                    growth.measure(one, (int) (factor * one.size()), false);
                }
            }
            if (!growth.faults.isEmpty()) {
                throw new IllegalStateException(String.join("; ", growth.faults));
            }
        }
    }

    private void measure(Case one, int size, boolean learning) {
        FlatModel usual = one.model(size);
        FlatModel large = one.model(10 * size);
        double usualTime = Double.POSITIVE_INFINITY;
        double largeTime = Double.POSITIVE_INFINITY;
        double spent = 0;
        for (int round = 0; round < MOST_ROUNDS && spent < PATIENCE; round++) {
            double time = milliseconds(large, learning);
            spent += time;
            largeTime = Math.min(largeTime, time);
            usualTime = Math.min(usualTime, Math.min(milliseconds(usual, learning), milliseconds(usual, learning)));
            if (round > 0 && largeTime <= one.allowance() * usualTime) {
                break;
            }
        }
        double growth = largeTime / usualTime;
        String verdict = one.squareCost().isEmpty() ? "ok" : "ok, for a cost of " + one.squareCost();
        if (Double.isInfinite(largeTime + usualTime) || growth > one.allowance()) {
            verdict = Double.isInfinite(largeTime + usualTime) ? "UNSOLVED" : "TOO STEEP";
            faults.add(one.name() + (learning ? " with" : " without") + " learning is " + verdict);
        }
        System.out.printf(
                Locale.ROOT,
                "%s\t%s\t%d\t%.2f\t%.2f\t%.1f\t%s%n",
                one.name(),
                learning ? "on" : "off",
                size,
                usualTime,
                largeTime,
                growth,
                verdict);
    }

    /** Returns infinity for a model that is not solved within the limit. */
    private double milliseconds(FlatModel model, boolean learning) {
        long start = CLOCK.getCurrentThreadCpuTime();
        return isSolved(services, model, learning)
                ? (CLOCK.getCurrentThreadCpuTime() - start) / 1e6
                : Double.POSITIVE_INFINITY;
    }

    static boolean isSolved(Services services, FlatModel model, boolean learning) {
        SolveOptions options = SolveOptions.defaults().withLearning(learning).withTimeLimit(LIMIT);
        Outcome outcome =
                FlatSolver.solve(services, model, options, solution -> true).outcome();
        return model.goal() == Goal.SATISFY ? outcome.hasSolution() : outcome == Outcome.OPTIMAL;
    }
}
