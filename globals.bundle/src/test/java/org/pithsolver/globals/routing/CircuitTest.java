package org.pithsolver.globals.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Status;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class CircuitTest {
    @ParameterizedTest
    @ValueSource(strings = {"pith_circuit", "pith_subcircuit"})
    void anyOffsetViewOrRepeatKeepsExactlyTheTours(String name) {
        ConstraintCheck.of(name, c -> {
                    int n = c.between(0, 5);
                    int offset = c.between(-2, 2);
                    c.rationed().args(c.intVars(n, offset - 1, offset + n), offset);
                })
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pith_circuit", "pith_subcircuit"})
    void sparseGraphsAreFilteredWithSoundReasons(String name) {
        ConstraintCheck.of(name, c -> {
                    int n = c.between(5, 9);
                    List<Integer> tour = new ArrayList<>();
                    for (int node = 0; node < n; node++) {
                        tour.add(c.between(0, node), node);
                    }
                    Operand[] next = new Operand[n];
                    for (int k = 0; k < n; k++) {
                        IntSet.Builder arcs = new IntSet.Builder();
                        long planted = tour.get((k + 1) % n);
                        arcs.add(planted, planted);
                        for (long other : c.integers(c.between(1, 3), 0, n - 1)) {
                            arcs.add(other, other);
                        }
                        if (name.contains("sub") && c.oneIn(2)) {
                            arcs.add(tour.get(k), tour.get(k));
                        }
                        next[tour.get(k)] = c.newInt(arcs.build());
                    }
                    c.rationed().annotate("domain").args(next, 0);
                })
                .maxAssignments(20_000)
                .cases(150)
                .run();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twoClustersWithNoArcBetweenThemFailAtOnce(boolean learning) {
        try (Services services = Platform.local().lease()) {
            Program space = services.best(Concretizer.class).create(services, learning, 0);
            IntVar[] next = new IntVar[8];
            Arrays.setAll(next, node -> node < 4 ? space.newInt(0, 3) : space.newInt(4, 7));
            assertEquals(Status.FAILED, space.engine().enforce(() -> space.post("pith_circuit", next, 0L)));
        }
    }
}
