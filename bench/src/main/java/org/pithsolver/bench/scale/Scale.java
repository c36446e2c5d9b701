package org.pithsolver.bench.scale;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatSolver;

/**
 * Finds a first solution of each huge instance, with learning on and off, and with the model's search, free search, and
 * free search with no annotation to start from. Run it with {@code -Xmx1g}, and name instances to run only those. It
 * ends with an exception if any run finds no solution within ten seconds.
 */
public final class Scale {
    private static final Duration LIMIT = Duration.ofSeconds(10);
    private static final List<String> INSTANCES = List.of("cumulative", "permutation", "table");
    private static final List<String> SEARCHES = List.of("model", "free", "unguided");

    private Scale() {}

    private static FlatModel instance(String name) {
        return switch (name) {
            case "cumulative" -> Instances.cumulative(10_000);
            case "permutation" -> Instances.permutation(10_000);
            case "table" -> Instances.table(5, 1_000_000, 100);
            default ->
                throw new IllegalArgumentException("there is no instance " + name + "; choose from " + INSTANCES);
        };
    }

    /** Prints a line for each run. */
    public static void main(String[] arguments) {
        System.out.println("instance\tlearning\tsearch\toutcome\tseconds\tpeak heap MB");
        boolean allSolved = true;
        try (Services services = Platform.local().lease()) {
            for (String name : arguments.length == 0 ? INSTANCES : List.of(arguments)) {
                for (String search : SEARCHES) {
                    allSolved &= run(services, name, true, search);
                    allSolved &= run(services, name, false, search);
                }
            }
        }
        if (!allSolved) {
            throw new IllegalStateException("a run found no solution within " + LIMIT.toSeconds() + " s");
        }
    }

    private static boolean run(Services services, String name, boolean learning, String search) {
        FlatModel model = instance(name);
        if (search.equals("unguided")) {
            model.setSearch(List.of());
        }
        SolveOptions options = SolveOptions.defaults()
                .withLearning(learning)
                .withFreeSearch(!search.equals("model"))
                .withTimeLimit(LIMIT);
        List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        ManagementFactory.getMemoryMXBean().gc();
        heap.forEach(MemoryPoolMXBean::resetPeakUsage);

        long start = System.nanoTime();
        Outcome outcome =
                FlatSolver.solve(services, model, options, solution -> false).outcome();
        double seconds = (System.nanoTime() - start) / 1e9;

        long peak =
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
        System.out.printf(
                Locale.ROOT,
                "%s\t%s\t%s\t%s\t%.2f\t%d%n",
                name,
                learning ? "on" : "off",
                search,
                outcome,
                seconds,
                peak >> 20);
        return outcome.hasSolution() && seconds <= LIMIT.toSeconds();
    }
}
