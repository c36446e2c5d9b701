package org.pithsolver.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.hazelcast.nio.serialization.HazelcastSerializationException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolution;
import org.pithsolver.search.flat.FlatSolver;

@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClusterTest {
    private final Services services = Platform.local().lease();
    private final String address = freeAddress();
    private final List<WorkerProcess> workers = new ArrayList<>();

    private static String freeAddress() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            return "127.0.0.1:" + socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @AfterEach
    void killWorkers() {
        workers.forEach(WorkerProcess::close);
    }

    private SolveOptions options() {
        return SolveOptions.defaults()
                .withEngine("cluster")
                .withEngineOption("cluster.address", address)
                .withTimeLimit(Duration.ofMinutes(3));
    }

    @Test
    void answersAreExactThoughAWorkerIsKilledMidwayAndAnotherJoins() throws Exception {
        for (int i = 0; i < 3; i++) {
            workers.add(new WorkerProcess(address));
        }
        FlatModel queens = Puzzles.queens(10);
        List<List<Object>> found = new ArrayList<>();
        FlatResult all = solveWithTurnover(
                queens,
                options().withAllSolutions(true),
                solution -> found.add(
                        queens.variables().stream().map(solution::value).toList()));
        assertEquals(Outcome.ALL_FOUND, all.outcome());
        assertEquals(724, found.size());
        assertEquals(724, new HashSet<>(found).size());

        FlatResult best = solveWithTurnover(Puzzles.ruler(8, 64), options(), solution -> true);
        assertEquals(Outcome.OPTIMAL, best.outcome());
        assertEquals(Optional.of(34L), best.solution().flatMap(FlatSolution::objective));

        FlatResult none = FlatSolver.solve(services, Puzzles.ruler(8, 33), options(), solution -> true);
        assertEquals(Outcome.UNSATISFIABLE, none.outcome());
    }

    private FlatResult solveWithTurnover(FlatModel model, SolveOptions options, FlatSolver.Listener listener)
            throws Exception {
        workers.get(1).hold(true);
        workers.get(2).hold(true);
        FutureTask<FlatResult> solve = new FutureTask<>(
                () -> FlatSolver.solve(services, model, options.withEngineOption("cluster.workers", "3"), listener));
        new Thread(solve).start();
        try (WorkerProcess victim = workers.get(0)) {
            victim.await("joined");
            for (int i = 0; i < 10; i++) {
                victim.await("is done");
            }
        }
        workers.remove(0);
        assertFalse(solve.isDone());
        WorkerProcess newcomer = new WorkerProcess(address);
        workers.add(newcomer);
        newcomer.await("subproblem");
        workers.get(0).hold(false);
        workers.get(1).hold(false);
        FlatResult result = solve.get();
        for (WorkerProcess survivor : workers.subList(0, 2)) {
            survivor.await("subproblem");
            survivor.await("waiting");
        }
        return result;
    }

    @Test
    void aWorkerThatLacksABundleSaysSoAndTakesNoWork() throws Exception {
        Services lacking = new Services() {
            @Override
            public <T> List<T> all(Class<T> type) {
                List<T> found = new ArrayList<>(services.all(type));
                found.removeIf(service -> originOf(service).contains("globals"));
                return found;
            }

            @Override
            public String originOf(Object service) {
                return services.originOf(service);
            }

            @Override
            public void close() {}
        };
        StringWriter said = new StringWriter();
        PrintWriter err = new PrintWriter(said);
        Thread worker = new Thread(() -> new WorkerCommand(() -> lacking).run(err, err, "--verbose", "--", address));
        worker.start();
        try {
            SolveOptions options =
                    options().withCancellation(() -> said.toString().contains("taking no work"));
            FlatResult result = FlatSolver.solve(services, Puzzles.queens(6), options, solution -> true);
            assertEquals(Outcome.UNKNOWN, result.outcome());
        } finally {
            worker.interrupt();
            worker.join();
        }
        assertTrue(said.toString().contains("org.pithsolver.globals"), said.toString());
        assertFalse(said.toString().contains("subproblem"));
    }

    @Test
    void theCoordinatorListensOnLoopbackAndDeserialisesNoObject() {
        try (Grid grid = Grid.listen(Address.parse(address.substring(address.indexOf(':') + 1)));
                Grid client = Grid.join(Address.parse(address))) {
            InetSocketAddress bound =
                    grid.hazelcast.getCluster().getLocalMember().getSocketAddress();
            assertTrue(bound.getAddress().isLoopbackAddress());
            client.hazelcast.getQueue("reports").add(new Random(1));
            assertThrows(
                    HazelcastSerializationException.class,
                    () -> grid.hazelcast.getQueue("reports").poll());
            String message = assertThrows(ModelException.class, () -> Grid.listen(Address.parse(address)))
                    .getMessage();
            assertTrue(message.startsWith("the cluster cannot listen at " + address), message);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":80", "127.0.0.1", "127.0.0.1:0", "65536", "0.0.0.0:5701"})
    void aBadAddressIsRefusedWhenItIsRead(String text) {
        assertThrows(ModelException.class, () -> Address.parse(text));
    }
}
