package org.pithsolver.fd.linear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;

class ComparisonTest {
    /** Tells whether the relation at the end of a name holds between two sides that compare with this sign. */
    static boolean compares(String name, int sign) {
        return switch (name.substring(name.length() - 2)) {
            case "eq" -> sign == 0;
            case "ne" -> sign != 0;
            case "le" -> sign <= 0;
            case "lt" -> sign < 0;
            case "ge" -> sign >= 0;
            default -> sign > 0;
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_eq", "int_ne", "int_le", "int_lt", "int_ge", "int_gt"})
    void aComparisonIsDomainConsistent(String name) {
        ConstraintCheck.of(name, c -> c.args(c.anyInt(), c.oneIn(5) ? c.between(-4, 4) : c.anyInt()))
                .holds(v -> compares(name, Long.compare(v.integer(0), v.integer(1))))
                .consistency(Consistency.DOMAIN)
                .reified()
                .cases(40)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_eq", "int_ne"})
    void domainsTooLargeForClausesGiveTheSameAnswers(String name) {
        ConstraintCheck.of(name, c -> c.args(c.intVar(-15, 15), c.intVar(-10, 20)))
                .consistency(Consistency.DOMAIN)
                .reified()
                .cases(25)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_eq", "int_ne", "int_le", "int_lt"})
    void aConstantMayLieBeyondEveryDomain(String name) {
        long[] constants = {3, 1L << 31, -(1L << 31), 1L << 40, -(1L << 40), Long.MAX_VALUE, Long.MIN_VALUE};
        ConstraintCheck.of(name + "_reif", c -> {
                    long constant = constants[c.between(0, constants.length - 1)];
                    boolean left = c.oneIn(2);
                    c.args(left ? constant : c.intVar(), left ? c.intVar() : constant, c.boolVar());
                })
                .holds(v -> compares(name, Long.compare(v.integer(0), v.integer(1))) == v.bool(2))
                .consistency(Consistency.DOMAIN)
                .cases(30)
                .run();
    }

    @Test
    void aBooleanAndItsIntegerAgree() {
        ConstraintCheck.of("bool2int", c -> c.args(c.boolVar(), c.intVar(-1, 2)))
                .holds(v -> v.integer(1) == (v.bool(0) ? 1 : 0))
                .consistency(Consistency.DOMAIN)
                .run();
    }
}
