package org.pithsolver.globals.ordering;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class OrderingTest {
    private static Operand[] sequence(Case c, String name, int length) {
        return name.endsWith("bool")
                ? c.boolVars(length)
                : c.many(length, () -> c.oneIn(20) ? c.wideInt() : c.intVar(-1, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"less_int", "lesseq_int", "less_bool", "lesseq_bool"})
    void lexicographicOrderIsDomainConsistent(String name) {
        ConstraintCheck.of("pith_lex_" + name, c -> {
                    int n = c.between(0, 4);
                    c.args(sequence(c, name, n), sequence(c, name, c.oneIn(3) ? c.between(0, 4) : n));
                })
                .consistency(Consistency.DOMAIN)
                .maxAssignments(1000)
                .cases(60)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int", "bool"})
    void increasingIsDomainConsistent(String type) {
        ConstraintCheck.of("pith_increasing_" + type, c -> c.args(sequence(c, type, c.between(0, 5))))
                .consistency(Consistency.DOMAIN)
                .cases(50)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"max_int", "min_int", "max_bool", "min_bool"})
    void theFirstExtremePlaceIsDomainConsistent(String name) {
        ConstraintCheck.of(
                        "pith_arg_" + name,
                        c -> c.args(sequence(c, name, c.between(0, 4)), c.intVar(-1, 4), c.between(-1, 1)))
                .consistency(Consistency.DOMAIN)
                .cases(60)
                .run();
    }

    @Test
    void valuePrecedeIsDomainConsistent() {
        ConstraintCheck.of(
                        "pith_value_precede",
                        c -> c.args(c.between(-1, 2), c.between(-1, 2), sequence(c, "int", c.between(0, 5))))
                .consistency(Consistency.DOMAIN)
                .run();
    }

    @Test
    void aChainIsDomainConsistentEvenIfItRepeatsAValue() {
        ConstraintCheck.of("pith_value_precede_chain", c -> {
                    long[] chain = c.oneIn(2) ? c.integers(c.between(0, 4), 0, 3) : new long[] {c.between(0, 1), 2, 3};
                    c.args(chain, c.intVars(c.between(0, 5), 0, 4));
                })
                .consistency(Consistency.DOMAIN)
                .run();
    }

    @Test
    void aSequentialChainIsDomainConsistent() {
        ConstraintCheck.of("pith_seq_precede_chain", c -> c.args(c.intVars(c.between(0, 6), -1, 4)))
                .consistency(Consistency.DOMAIN)
                .run();
    }
}
