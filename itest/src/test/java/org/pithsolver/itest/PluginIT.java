package org.pithsolver.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pithsolver.itest.Puzzles.PAIR_SOLUTIONS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.model.Calls;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Search;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;

@ExtendWith(InContainer.class)
public class PluginIT {
    private static final SolveOptions CHECKING = SolveOptions.defaults().withCheckReasons(true);

    @Test
    public void aPluginAddsAConstraintOutranksOneOrAddsAHeuristicOrAnOperator(BundleContext context) throws Exception {
        Server server = new Server(context);
        SolverFactory solvers = server.solvers();
        server.start(Distribution.built("examples/plugin", "spread"));
        Model spread = new Model();
        IntExpr[] x = spread.intVars("x", 3, 1, 4);
        spread.add(Calls.constraint("spread_at_most", x, 1));
        for (SolveOptions options : List.of(CHECKING, SolveOptions.defaults().withLearning(false))) {
            // Four triples of equal values, and six mixed ones for each of three pairs of neighbours.
            assertTrue(count(4 + 6 * 3, solvers, spread, options).contains("spread"));
        }

        server.startPlugin("Outranking");
        assertTrue(
                count(PAIR_SOLUTIONS, solvers, Puzzles.pair("int_ne"), CHECKING).contains("example.Outranking"));

        server.startPlugin("Largest");
        assertEquals(
                4,
                solvers.solve(spread, SolveOptions.defaults().withSearch("largest"))
                        .get(x[2]));

        String globals = "org.pithsolver.globals";
        assertFalse(solvers.solve(spread).statistics().bundles().contains(globals));
        server.startPlugin("Redundant");
        assertTrue(solvers.solve(spread).statistics().bundles().contains(globals));
    }

    @Test
    public void aFaultIsNamedWithItsBundleAndThePlatformKeepsServing(BundleContext context) throws Exception {
        Server server = new Server(context);
        expectFault(server, "Crashing", "crashed while pruning");
        expectFault(server, "Unpostable", "posting differ: java.lang.NoSuchMethodError: built for another API");
        expectFault(server, "TooGeneral", "explaining differ: it inferred y ", "which excludes its solution x = ");
        expectFault(server, "Untrue", "explaining differ: the premise x >= 2 did not hold");
        expectFault(server, "Hindsight", "explaining differ: the premise y >= 2 did not hold");

        Bundle crashing = server.startPlugin("Crashing");
        Model pair = Puzzles.pair("differ");
        try (Solver solver = server.solvers().create(pair)) {
            Search labelling = Search.label((IntExpr) pair.variables().get(0), 1);
            String message = assertThrows(ProviderException.class, () -> solver.solve(labelling))
                    .getMessage();
            assertTrue(message.startsWith("example.Crashing failed while "), message);
        }
        server.remove(crashing);

        server.startPlugin("Nameless");
        BundleException refusal =
                assertThrows(BundleException.class, () -> server.start("future", Fixtures.plugin("Late", "[2,3)")));
        assertTrue(refusal.getMessage().contains("example.Late"), refusal.getMessage());
        assertTrue(refusal.getMessage().contains("org.pithsolver.api.service"), refusal.getMessage());
        Puzzles.solveMixed(server.solvers());
    }

    private static void expectFault(Server server, String plugin, String... phrases) throws Exception {
        Bundle bundle = server.startPlugin(plugin);
        String message = assertThrows(
                        ProviderException.class,
                        () -> count(PAIR_SOLUTIONS, server.solvers(), Puzzles.pair("differ"), CHECKING))
                .getMessage();
        assertTrue(message.startsWith("example." + plugin + " failed while "), message);
        for (String phrase : phrases) {
            assertTrue(message.contains(phrase), message);
        }
        Puzzles.solveMixed(server.solvers());
        server.remove(bundle);
    }

    private static List<String> count(long solutions, SolverFactory solvers, Model model, SolveOptions options) {
        try (Solver solver = solvers.create(model, options)) {
            return Puzzles.expect(solutions, solver);
        }
    }
}
