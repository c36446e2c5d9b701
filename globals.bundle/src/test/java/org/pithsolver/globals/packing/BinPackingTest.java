package org.pithsolver.globals.packing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Status;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class BinPackingTest {
    @Test
    void noBinHoldsMoreThanTheCapacity() {
        ConstraintCheck.of("pith_bin_packing", c -> {
                    int n = c.between(0, 6);
                    Operand[] bins = c.oneIn(5) ? c.many(n, c::wideInt) : c.intVars(n, -1, 2);
                    c.rationed().args(c.between(0, 8), bins, c.integers(n, 0, 5));
                })
                .run();
    }

    @Test
    void eachBinHasItsOwnCapacity() {
        ConstraintCheck.of("pith_bin_packing_capa", c -> {
                    int n = c.between(0, 6);
                    int scale = c.oneIn(3) ? 20 : 1;
                    long[] capacities = c.integers(c.between(0, 4), 0, 9L * scale);
                    c.rationed().args(capacities, c.intVars(n, -1, 3), c.integers(n, 0, 5L * scale), c.between(-1, 1));
                })
                .run();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void loadsAreTheSumsOfTheirItems(boolean thorough) {
        ConstraintCheck.of("pith_bin_packing_load", c -> {
                    int n = c.between(0, 4);
                    int bins = c.between(1, 3);
                    if (thorough) {
                        c.annotate("domain");
                    }
                    c.rationed().args(c.intVars(bins, 0, 6), c.intVars(n, 1, bins + 1), c.integers(n, 0, 4), 1);
                })
                .maxAssignments(20_000)
                .run();
    }

    @Test
    void fiveItemsOfTwoFifthsDoNotFitInTwoBins() {
        try (Services services = Platform.local().lease()) {
            Program space = services.best(Concretizer.class).create(services, false, 0);
            IntVar[] bins = new IntVar[5];
            Arrays.setAll(bins, i -> space.newInt(1, 2));
            long[] weights = {4, 4, 4, 4, 4};
            assertEquals(
                    Status.FAILED, space.engine().enforce(() -> space.post("pith_bin_packing", 10L, bins, weights)));
        }
    }

    @Test
    void moreLargeItemsThanBinsFailAtOnce() {
        try (Services services = Platform.local().lease()) {
            Program space = services.best(Concretizer.class).create(services, false, 0);
            IntVar[] bins = new IntVar[4];
            Arrays.setAll(bins, i -> space.newInt(1, 3));
            long[] weights = {501, 502, 503, 504};
            assertEquals(
                    Status.FAILED, space.engine().enforce(() -> space.post("pith_bin_packing", 1000L, bins, weights)));
        }
    }
}
