package org.pithsolver.globals.packing;

import org.junit.jupiter.api.Test;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class ManyBinsTest {
    @Test
    void itemsMayReachDifferentWordsOfTheBins() {
        ConstraintCheck.of("pith_bin_packing_capa", c -> {
                    int count = c.between(1, 5);
                    Operand[] bins = c.many(count, () -> {
                        int from = c.between(60, 65);
                        return c.intVar(from, from + 2);
                    });
                    c.rationed().args(c.integers(70, 2, 5), bins, c.integers(count, 1, 3), 0);
                })
                .cases(30)
                .run();
    }
}
