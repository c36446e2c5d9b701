package org.pithsolver.fd.arithmetic;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;

class ExtremumTest {
    @ParameterizedTest
    @ValueSource(strings = {"int_max", "int_min"})
    void theExtremumOfTwoIsBoundsConsistent(String name) {
        LongBinaryOperator extremum = name.endsWith("max") ? Math::max : Math::min;
        ConstraintCheck.of(name, c -> c.args(c.anyInt(), c.anyInt(), c.anyInt()))
                .holds(v -> extremum.applyAsLong(v.integer(0), v.integer(1)) == v.integer(2))
                .consistency(Consistency.BOUNDS)
                .reified()
                .cases(50)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"array_int_maximum", "array_int_minimum"})
    void theExtremumOfAnArrayIsBoundsConsistent(String name) {
        LongBinaryOperator extremum = name.endsWith("maximum") ? Math::max : Math::min;
        ConstraintCheck.of(name, c -> {
                    int high = c.oneIn(4) ? 1 : 4;
                    c.args(c.intVar(-1, high + 1), c.intVars(c.between(0, 5), 0, high));
                })
                .holds(v ->
                        Arrays.stream(v.integers(1)).reduce(extremum).stream().anyMatch(m -> m == v.integer(0)))
                .consistency(Consistency.BOUNDS)
                .reified()
                .cases(50)
                .run();
    }
}
