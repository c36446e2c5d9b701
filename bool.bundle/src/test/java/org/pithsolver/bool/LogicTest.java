package org.pithsolver.bool;

import java.util.Collections;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;

class LogicTest {
    @ParameterizedTest
    @CsvSource({
        "bool_or, 0111", "bool_and, 0001", "bool_xor, 0110", "bool_not, 0110", "bool_ne, 0110",
        "bool_eq, 1001", "bool_le, 1101", "bool_lt, 0100", "bool_ge, 1011", "bool_gt, 0010"
    })
    void aBinaryConnectiveFollowsItsTruthTable(String name, String table) {
        Predicate<Arguments> truth = v -> table.charAt((v.bool(0) ? 2 : 0) + (v.bool(1) ? 1 : 0)) == '1';
        ConstraintCheck.of(name, c -> c.args(c.boolVar(), c.boolVar()))
                .holds(truth)
                .consistency(Consistency.DOMAIN)
                .halfReified()
                .cases(30)
                .run();
        ConstraintCheck.of(name + "_reif", c -> c.args(c.boolVar(), c.boolVar(), c.boolVar()))
                .holds(v -> truth.test(v) == v.bool(2))
                .consistency(Consistency.DOMAIN)
                .cases(60)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bool_or", "bool_and", "bool_xor"})
    void aGateWithAResultIsDomainConsistent(String name) {
        ConstraintCheck.of(name, c -> c.args(c.boolVar(), c.boolVar(), c.boolVar()))
                .holds(v -> v.bool(2)
                        == switch (name) {
                            case "bool_or" -> v.bool(0) || v.bool(1);
                            case "bool_and" -> v.bool(0) && v.bool(1);
                            default -> v.bool(0) ^ v.bool(1);
                        })
                .consistency(Consistency.DOMAIN)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"array_bool_or", "array_bool_and", "array_bool_xor"})
    void aConnectiveOfAnArrayIsDomainConsistent(String name) {
        int longest = name.endsWith("xor") ? 8 : 4;
        Predicate<Arguments> truth = v -> {
            int count = Collections.frequency(v.values(0, Boolean.class), true);
            return name.endsWith("xor") ? count % 2 == 1 : name.endsWith("and") ? count == v.length(0) : count > 0;
        };
        ConstraintCheck.of(name, c -> c.args(c.boolVars(c.between(0, longest))))
                .holds(truth)
                .consistency(Consistency.DOMAIN)
                .reified()
                .cases(40)
                .run();
        ConstraintCheck.of(name, c -> c.args(c.boolVars(c.between(0, longest)), c.boolVar()))
                .holds(v -> truth.test(v) == v.bool(1))
                .consistency(Consistency.DOMAIN)
                .cases(60)
                .run();
    }

    @Test
    void aClauseNeedsATrueOperandOfItsFirstArrayOrAFalseOneOfItsSecond() {
        ConstraintCheck.of("bool_clause", c -> c.args(c.boolVars(c.between(0, 3)), c.boolVars(c.between(0, 3))))
                .holds(v -> v.values(0, Boolean.class).contains(true)
                        || v.values(1, Boolean.class).contains(false))
                .consistency(Consistency.DOMAIN)
                .reified()
                .run();
    }
}
