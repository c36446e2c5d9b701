package org.pithsolver.bench.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.flat.FlatModel;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Services;

class CasesTest {
    @Test
    void everyConstraintHasACase() {
        try (Services services = Platform.local().lease()) {
            assertEquals(List.of(), new Cases(services).uncovered);
        }
    }

    @Test
    void everyCaseIsSolvedWhenItIsSmall() {
        try (Services services = Platform.local().lease()) {
            for (Case one : new Cases(services).all) {
                FlatModel model = one.model(40);
                assertTrue(Growth.isSolved(services, model, true), one.name());
                assertTrue(Growth.isSolved(services, model, false), one.name());
            }
        }
    }
}
