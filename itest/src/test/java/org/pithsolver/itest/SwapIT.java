package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.itest.Puzzles.MIXED_SOLUTIONS;
import static org.pithsolver.itest.Puzzles.solveMixed;

import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Platform;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;

@ExtendWith(InContainer.class)
public class SwapIT {
    private static final String SPARSE = "org.pithsolver.sparse";
    private static final List<String> SWAPPED = List.of("sparse", "fd", "bool", "set", "globals");

    @Test
    public void aChangeOfDomainTakesEffectForTheNextSolve(BundleContext context) throws Exception {
        Server server = new Server(context);
        SolverFactory solvers = server.solvers();
        assertFalse(solveMixed(solvers).contains(SPARSE));

        try (Solver earlier = solvers.create(Puzzles.mixed())) {
            server.configure(SPARSE + ".SparseDomain", Map.of("service.ranking", 5));
            Server.await("the new ranking holds", () -> solveMixed(solvers).contains(SPARSE));
            assertFalse(Puzzles.expect(MIXED_SOLUTIONS, earlier).contains(SPARSE));
        }
        server.remove(server.own("sparse"));
        assertFalse(solveMixed(solvers).contains(SPARSE));
        server.start(Distribution.bundle("sparse"));
        Server.await("the ranking holds again", () -> solveMixed(solvers).contains(SPARSE));

        server.remove(server.own("set"));
        ModelException refusal = assertThrows(ModelException.class, () -> solveMixed(solvers));
        assertTrue(refusal.getMessage().contains("org.pithsolver.set"), refusal.getMessage());
    }

    @Test
    public void aSolveOutlivesAllItsBundlesAndTheirClassLoadersAreThenCollected(BundleContext context)
            throws Exception {
        Server server = new Server(context);
        preferSparse(server);
        List<WeakReference<ClassLoader>> loaders = solveWhileRemovingEverything(server);
        Server.await("the class loaders are collected", () -> countAlive(loaders) == 0);
    }

    private static List<WeakReference<ClassLoader>> solveWhileRemovingEverything(Server server) throws Exception {
        List<Bundle> bundles = new ArrayList<>(SWAPPED.stream().map(server::own).toList());
        bundles.add(server.startPlugin("Late"));
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        try (Solver mixed = server.solvers().create(Puzzles.mixed());
                Solver late = server.solvers().create(Puzzles.pair("differ"))) {
            for (Bundle bundle : bundles) {
                loaders.add(new WeakReference<>(Server.loaderOf(bundle)));
                server.remove(bundle);
            }
            assertEquals(
                    SWAPPED.stream()
                            .map(name -> "org.pithsolver." + name)
                            .sorted()
                            .toList(),
                    Puzzles.expect(MIXED_SOLUTIONS, mixed));
            assertTrue(Puzzles.expect(Puzzles.PAIR_SOLUTIONS, late).contains("example.Late"));
        }
        return loaders;
    }

    /** {@code -Dpith.swaps=1000} gives the long form. */
    @Test
    public void swapsUnderFourSolvingThreadsSpoilNoSolveAndLeakNoClasses(BundleContext context) throws Exception {
        Server server = new Server(context);
        preferSparse(server);
        SolverFactory solvers = server.solvers();
        int swaps = Integer.getInteger("pith.swaps", 24);
        AtomicBoolean over = new AtomicBoolean();
        AtomicLong solves = new AtomicLong();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Future<?>> solving = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            solving.add(threads.submit(() -> {
                while (!over.get()) {
                    solveMixed(solvers);
                    solves.incrementAndGet();
                }
            }));
        }
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        long early = 0;
        try {
            for (int swap = 0; swap < swaps && solving.stream().noneMatch(Future::isDone); swap++) {
                long before = solves.get();
                Server.await(
                        "a solve ends",
                        () -> solves.get() > before || solving.get(0).isDone());
                swapOne(server, swap, loaders);
                early = swap == swaps / 4 ? metaspace() : early;
            }
        } finally {
            over.set(true);
            threads.shutdown();
        }
        for (Future<?> thread : solving) {
            thread.get();
        }
        Server.await("the class loaders are collected", () -> countAlive(loaders) == 0);
        long late = metaspace();
        System.out.printf(
                "%d swaps, %d solves, metaspace %d kB then %d kB%n", swaps, solves.get(), early >> 10, late >> 10);
        assertTrue(late < early + (2 << 20), "metaspace grew from " + early + " to " + late);
    }

    private static void swapOne(Server server, int swap, List<WeakReference<ClassLoader>> loaders) throws Exception {
        int turn = swap % (SWAPPED.size() + 1);
        String name = SWAPPED.get(turn % SWAPPED.size());
        loaders.add(new WeakReference<>(Server.loaderOf(server.own(name))));
        if (turn < SWAPPED.size()) {
            server.update(name);
        } else {
            server.remove(server.own(name));
            server.start(Distribution.bundle(name));
        }
    }

    /** The long grace keeps a slow machine from passing an update off as a stop. */
    private static void preferSparse(Server server) throws Exception {
        server.configure("org.pithsolver", Map.of("domain", "sparse", "swapGrace", 20_000));
        Server.await(
                "the setting holds",
                () -> !server.service(Platform.class).settings().isEmpty());
    }

    private static long countAlive(List<WeakReference<ClassLoader>> loaders) {
        System.gc();
        return loaders.stream().filter(loader -> loader.get() != null).count();
    }

    private static long metaspace() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .findFirst()
                .orElseThrow()
                .getUsage()
                .getUsed();
    }
}
