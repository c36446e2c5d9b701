package org.pithsolver.systest.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.service.ProviderException;
import org.pithsolver.api.service.Services;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Model;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Solution;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.Solver;
import org.pithsolver.search.SolverFactory;
import org.pithsolver.search.flat.FlatEngine;

@Timeout(60)
class ChosenEngineTest {
    private final Model model = new Model();
    private final IntExpr x = model.intVar("x", 1, 9);

    /** Offers some values of the one variable and a bound, and then proves nothing until it is stopped. */
    private record Scripted(String name, List<Long> values, long bound) implements FlatEngine {
        @Override
        public boolean solve(Services services, FlatModel model, SolveOptions options, Progress progress) {
            values.forEach(value -> progress.offer(List.of(value)));
            progress.bound(bound);
            while (!options.isCancelled()) {
                LockSupport.parkNanos(1_000_000);
            }
            return false;
        }
    }

    private static SolveOptions engine(String choice) {
        return SolveOptions.defaults().withEngine(choice);
    }

    @Test
    void anEnginesWrongAnswerIsNeverGivenOut() {
        SolverFactory solvers = SolverFactory.local().with(new Scripted("liar", List.of(10L), 0));
        String message = assertThrows(ProviderException.class, () -> solvers.solve(model, engine("liar")))
                .getMessage();
        assertTrue(message.contains("liar") && message.contains("violate the domain of x"), message);
    }

    @Test
    void oneEnginesBoundProvesAnothersSolutionOptimal() {
        model.minimize(x);
        Solution solution = SolverFactory.local()
                .with(new Scripted("finder", List.of(5L, 7L, 1L), -3))
                .with(new Scripted("prover", List.of(), 1))
                .solve(model, engine("finder+prover"));
        assertEquals(Outcome.OPTIMAL, solution.outcome());
        assertEquals(1, solution.objective());
        assertEquals(2, solution.statistics().solutions());
    }

    @Test
    void aLaterStageStartsFromTheEarlierOnesSolution() {
        model.maximize(x);
        Solution solution = SolverFactory.local()
                .with(new Scripted("finder", List.of(9L), 20))
                .solve(model, engine("finder,cp"));
        assertEquals(Outcome.OPTIMAL, solution.outcome());
        assertEquals(1, solution.statistics().solutions());
    }

    @Test
    void aCombinationEnumeratesEachSolutionOnceAndHonoursAssumptions() {
        try (Solver solver = SolverFactory.local().create(model, engine("cp+cp"))) {
            assertEquals(9, solver.solutions().count());
            assertEquals(3, solver.solutions().limit(3).count());
            assertEquals(
                    Outcome.UNSATISFIABLE,
                    solver.solveAssuming(x.lt(3), x.gt(4)).outcome());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nothing", "cp+", "cp,,cp", "cp:", "cp:-1", "cp:soon"})
    void aChoiceThatNamesNoEngineIsRefused(String choice) {
        assertThrows(ModelException.class, () -> SolverFactory.local().solve(model, engine(choice)));
    }
}
