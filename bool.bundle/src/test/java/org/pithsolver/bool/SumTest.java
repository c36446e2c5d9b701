package org.pithsolver.bool;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class SumTest {
    @Test
    void theWatchedSumIsDomainConsistent() {
        ConstraintCheck.of("pith_at_least", c -> {
                    int n = c.between(0, 8);
                    c.args(c.boolVars(n), c.between(-1, n + 1));
                })
                .holds(v -> Collections.frequency(v.values(0, Boolean.class), true) >= v.integer(1))
                .consistency(Consistency.DOMAIN)
                .asStrongAsFresh()
                .reified()
                .cases(60)
                .run();
    }

    @Test
    void aBoundOnAWeightedSumIsDomainConsistent() {
        ConstraintCheck.of("bool_lin_le", c -> {
                    int n = c.between(0, 7);
                    c.args(c.integers(n, c.oneIn(2) ? -5 : 2, c.oneIn(2) ? 2 : 7), c.boolVars(n), c.between(-5, 10));
                })
                .holds(v -> sum(v) <= v.integer(2))
                .consistency(Consistency.DOMAIN)
                .asStrongAsFresh()
                .reified()
                .cases(60)
                .run();
    }

    @Test
    void aControlThatIsAlsoAnOperandLosesNoPruning() {
        ConstraintCheck.of("pith_at_least_reif", c -> {
                    Operand[] operands = c.many(5, c::newBool);
                    c.args(operands, c.between(2, 4), c.oneIn(2) ? operands[0] : operands[0].not());
                })
                .asStrongAsFresh()
                .cases(20)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bool_lin_eq", "bool_lin_ne"})
    void aWeightedSumIsComparedWithAConstantOrAVariable(String name) {
        ConstraintCheck.of(name, c -> {
                    int n = c.between(0, 5);
                    c.args(c.integers(n, -3, 4), c.boolVars(n), c.oneIn(3) ? c.intVar() : c.between(-3, 5));
                })
                .holds(v -> (sum(v) == v.integer(2)) == name.endsWith("eq"))
                .reified()
                .cases(50)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bool_lin_le", "bool_lin_eq", "bool_lin_ne"})
    void hugeWeightsAndBoundsDoNotWrap(String name) {
        ConstraintCheck.of(name, c -> {
                    long[] weights = c.integers(4, -(1L << 58), 1L << 58);
                    long[] bounds = {Long.MIN_VALUE, Long.MAX_VALUE, weights[0], weights[1] + weights[2]};
                    c.args(weights, c.boolVars(4), bounds[c.between(0, 3)]);
                })
                .reified()
                .cases(20)
                .run();
    }

    private static long sum(Arguments values) {
        long sum = 0;
        for (int i = 0; i < values.length(0); i++) {
            sum += values.bools(1)[i] ? values.integers(0)[i] : 0;
        }
        return sum;
    }
}
