package org.pithsolver.globals.packing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pithsolver.api.service.Concretizer;
import org.pithsolver.api.service.Platform;
import org.pithsolver.api.service.Program;
import org.pithsolver.api.service.Services;
import org.pithsolver.api.variable.IntVar;
import org.pithsolver.kernel.Status;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;

class KnapsackTest {
    @Test
    void aRowIsDomainConsistentWhenAsked() {
        ConstraintCheck.of("pith_knapsack_row", c -> {
                    int n = c.between(0, 4);
                    c.annotate("domain").args(c.integers(n, -4, 6), c.intVars(n, -1, 3), c.intVar(-3, 14));
                })
                .consistency(Consistency.DOMAIN)
                .run();
    }

    @Test
    void aRowOfTwoValuedItemsIsRight() {
        ConstraintCheck.of("pith_knapsack_row", c -> {
                    int n = c.between(0, 7);
                    c.rationed().args(c.integers(n, -3, 9), c.intVars(n, 0, 1), c.intVar(-2, 18));
                })
                .run();
    }

    @Test
    void sumsCarryAcrossWords() {
        ConstraintCheck.of("pith_knapsack_row", c -> {
                    int n = c.between(2, 5);
                    long[] weights = c.integers(n, 60, 70);
                    weights[0] = c.between(1, 130);
                    long total = weights[0] + weights[1] * c.between(0, 3);
                    c.annotate("domain").args(weights, c.intVars(n, 0, 2), c.intVar(total - 5, total + 5));
                })
                .consistency(Consistency.DOMAIN)
                .run();
    }

    @Test
    void aRowIsDomainConsistentOnItsItemsWithoutLearning() {
        SplittableRandom random = new SplittableRandom(1);
        try (Services services = Platform.local().lease()) {
            for (int round = 0; round < 300; round++) {
                Program space = services.best(Concretizer.class).create(services, false, 0);
                long[] weights = random.longs(5, 1, 12).toArray();
                IntVar[] x = new IntVar[5];
                Arrays.setAll(x, i -> space.newInt(0, 1));
                long low = random.nextInt(25);
                long high = low + random.nextInt(12);
                int ones = 0;
                int zeros = 0;
                for (int chosen = 0; chosen < 32; chosen++) {
                    long sum = 0;
                    for (int i = 0; i < 5; i++) {
                        sum += (chosen >> i & 1) * weights[i];
                    }
                    ones |= low <= sum && sum <= high ? chosen : 0;
                    zeros |= low <= sum && sum <= high ? ~chosen : 0;
                }
                IntVar total = space.newInt(low, high);
                Status status = space.engine().enforce(() -> space.post("pith_knapsack_row", weights, x, total));
                assertEquals(zeros == 0, status == Status.FAILED);
                for (int i = 0; i < 5 && zeros != 0; i++) {
                    assertEquals((ones >> i & 1) == 1, x[i].contains(1));
                    assertEquals((zeros >> i & 1) == 1, x[i].contains(0));
                }
            }
        }
    }

    @Test
    void aGraphThatWouldBeTooLargeGivesWayToTheLinearConstraint() {
        ConstraintCheck.of("pith_knapsack_row", c -> {
                    int n = c.between(0, 3);
                    c.rationed().args(c.integers(n, -2, 2), c.many(n, c::wideInt), c.wideInt());
                })
                .run();
    }

    @Test
    void weightAndProfitAreBothSummed() {
        ConstraintCheck.of("pith_knapsack", c -> {
                    int n = c.between(0, 3);
                    c.rationed().args(c.integers(n, 0, 4), c.integers(n, 0, 3), c.intVars(n, -1, 2));
                    c.args(c.intVar(-1, 8), c.intVar(-1, 8));
                })
                .run();
    }
}
