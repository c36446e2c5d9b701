package org.pithsolver.systest.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.Annotation;
import org.pithsolver.api.flat.Constant;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;
import org.pithsolver.api.flat.TermArray;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.SolveOptions;
import org.pithsolver.search.flat.FlatResult;
import org.pithsolver.search.flat.FlatSolver;

/** Placing each of these unit tasks moves all that are left, so the trail passes two million entries. */
class LongDescentTest {
    private static final int TASKS = 2400;

    private final FlatModel model = new FlatModel();
    private final List<FlatVar> starts = new ArrayList<>();

    private FlatResult solve(boolean learning) {
        long[] ones = new long[TASKS];
        Arrays.fill(ones, 1);
        model.add("pith_cumulative", new TermArray(starts), new IntArray(ones), new IntArray(ones), Constant.of(1));
        model.setSearch(List.of(Annotation.of(
                "int_search",
                new TermArray(starts),
                Annotation.of("input_order"),
                Annotation.of("indomain_min"),
                Annotation.of("complete"))));
        try (Services services = Platform.local().lease()) {
            return FlatSolver.solve(services, model, SolveOptions.defaults().withLearning(learning), solution -> true);
        }
    }

    private void addTasks() {
        for (int i = 0; i < TASKS; i++) {
            starts.add(model.newVariable(Sort.INT, IntSet.range(0, 2 * TASKS)));
        }
    }

    @Test
    void aDescentWithNoConflictEndsWithoutATrail() {
        addTasks();
        FlatResult result = solve(true);
        assertEquals(Outcome.SATISFIED, result.outcome());
        assertTrue(result.statistics().peakDepth() < TASKS - 100);
    }

    @Test
    void theSearchGoesOnIfThatDescentFails() {
        addTasks();
        // Only trying it shows that the last task but one cannot take the first free place.
        FlatVar late = starts.get(TASKS - 2);
        FlatVar witness = model.newVariable(Sort.INT, IntSet.range(0, 1));
        for (int value = 0; value < 2; value++) {
            model.add(
                    "int_lin_ne",
                    new IntArray(new long[] {2, 1}),
                    new TermArray(List.of(late, witness)),
                    Constant.of(2L * (TASKS - 2) + value));
        }
        FlatResult result = solve(false);
        assertEquals(Outcome.SATISFIED, result.outcome());
        assertTrue(result.statistics().failures() > 0);
    }
}
