package org.pithsolver.systest.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
import org.pithsolver.search.flat.FlatSolver;

/**
 * Sizes at which providers choose other filters than they do for brute force. Each model has a planted solution, and the
 * solver checks the one that it finds.
 */
class LargeEncodingsTest {
    private final FlatModel model = new FlatModel();
    private final SplittableRandom random = new SplittableRandom(1);

    private FlatVar near(long value, int reach) {
        return model.newVariable(Sort.INT, IntSet.range(value - random.nextInt(reach), value + random.nextInt(reach)));
    }

    private void assertSolved(boolean learning) {
        try (Services services = Platform.local().lease()) {
            SolveOptions options = SolveOptions.defaults().withLearning(learning);
            assertEquals(
                    Outcome.SATISFIED,
                    FlatSolver.solve(services, model, options, solution -> true).outcome());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tasksTooManyForOrderBooleansKeepApartAndInstantsStayOutsideThem(boolean learning) {
        long[] durations = random.longs(250, 0, 5).toArray();
        List<FlatVar> starts = new ArrayList<>();
        long time = 0;
        for (long duration : durations) {
            starts.add(near(time, 6));
            time += duration;
        }
        model.add("pith_disjunctive_strict", new TermArray(starts), new IntArray(durations));
        assertSolved(learning);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rectanglesTooManyForOrderBooleansKeepApart(boolean learning) {
        List<FlatVar> x = new ArrayList<>();
        List<FlatVar> y = new ArrayList<>();
        for (int i = 0; i < 169; i++) {
            x.add(near(3L * (i / 13), 2));
            y.add(near(3L * (i % 13), 2));
        }
        IntArray widths = new IntArray(random.longs(169, 2, 4).toArray());
        IntArray heights = new IntArray(random.longs(169, 2, 4).toArray());
        model.add("pith_diffn", new TermArray(x), new TermArray(y), widths, heights);
        assertSolved(learning);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCircuitIsFoundAmongArcsThatSpanSeveralWords(boolean learning) {
        int nodes = 150;
        List<FlatVar> next = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            IntSet.Builder arcs = new IntSet.Builder();
            for (long head : new long[] {(node + 67) % nodes, random.nextInt(nodes), random.nextInt(nodes)}) {
                arcs.add(head, head);
            }
            next.add(model.newVariable(Sort.INT, arcs.build()));
        }
        model.add("pith_circuit", new TermArray(next), Constant.of(0));
        assertSolved(learning);
    }
}
