package org.pithsolver.fd.linear;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class LinearTest {
    private static ConstraintCheck check(String name, Consumer<Case> generator) {
        return ConstraintCheck.of(name, generator).holds(v -> {
            BigInteger sum = BigInteger.valueOf(v.integer(2)).negate();
            for (int i = 0; i < v.length(0); i++) {
                sum = sum.add(BigInteger.valueOf(v.integers(0)[i]).multiply(BigInteger.valueOf(v.integers(1)[i])));
            }
            return ComparisonTest.compares(name, sum.signum());
        });
    }

    /** Passes a sum with a right-hand side that it can nearly reach. */
    private static void reachable(Case c, long[] factors, Operand[] terms) {
        long total = c.oneIn(4) ? c.between(-1, 1) : 0;
        for (int i = 0; i < terms.length; i++) {
            List<Object> values = terms[i].values();
            total += factors[i] * (Long) values.get(c.between(0, values.size() - 1));
        }
        c.args(factors, terms, total);
    }

    private static Consistency consistencyOf(String name) {
        return name.endsWith("eq") ? Consistency.NONE : Consistency.DOMAIN;
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_lin_eq", "int_lin_ne", "int_lin_le", "int_lin_lt", "int_lin_ge", "int_lin_gt"})
    void aShortSumIsRightInEveryForm(String name) {
        check(name, c -> {
                    int n = c.between(0, 3);
                    int size = c.oneIn(2) ? 1 : 4;
                    reachable(c, c.integers(n, -size, size), c.many(n, c::anyInt));
                })
                .consistency(consistencyOf(name))
                .reified()
                .cases(name.endsWith("t") || name.endsWith("ge") ? 10 : 50)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_lin_eq", "int_lin_ne", "int_lin_le"})
    void aLongSumIsRightInEveryForm(String name) {
        check(name, c -> {
                    int n = c.between(6, 9);
                    Operand[] terms = c.many(n, () -> c.oneIn(4) ? c.intVar(-2, 2) : c.intVar(0, 1));
                    reachable(c, c.integers(n, c.oneIn(2) ? -6 : 1, 6), terms);
                })
                .consistency(consistencyOf(name))
                .reified()
                .cases(15)
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_lin_eq", "int_lin_ne", "int_lin_le"})
    void hugeCoefficientsDoNotWrap(String name) {
        check(name, c -> {
                    int n = c.between(1, 4);
                    long[] factors = c.integers(n, -(1L << 54), 1L << 54);
                    factors[0] = c.oneIn(2) ? factors[0] : c.oneIn(2) ? 1 : -1;
                    reachable(c, factors, c.intVars(n, -2, 2));
                })
                .reified()
                .cases(20)
                .run();
    }

    @Test
    void aSumThatCouldPassSixtyFourBitsIsRefusedOrRight() {
        check("int_lin_le", c -> {
                    long[] factors = {c.oneIn(2) ? Long.MAX_VALUE : 3, c.oneIn(2) ? Long.MIN_VALUE : -2};
                    c.args(factors, c.many(2, c::anyInt), c.oneIn(4) ? Long.MIN_VALUE : 0);
                })
                .mayRefuse()
                .cases(40)
                .run();
    }

    @Test
    void aDifferenceRefutesItsGuardAsSoonAsTheBoundsDo() {
        ConstraintCheck.of(
                        "int_lin_le_reif",
                        c -> c.args(
                                new long[] {c.oneIn(3) ? -1 : 1, -1},
                                c.intVars(2, -8, 8),
                                c.between(-6, 6),
                                c.boolVar()))
                .consistency(Consistency.DOMAIN)
                .cases(40)
                .run();
    }

    @Test
    void aBigMTermActsAsAGuard() {
        check(
                        "int_lin_le",
                        c -> c.args(
                                new long[] {c.between(1, 2), -1, c.oneIn(2) ? 20 : -20},
                                new Operand[] {c.intVar(), c.intVar(), c.intVar(0, 1)},
                                c.between(-3, 3) + (c.oneIn(2) ? 20 : 0)))
                .consistency(Consistency.DOMAIN)
                .cases(40)
                .run();
    }

    @Test
    void anEquationOfTwoVariablesIsDomainConsistentAndMayBeAView() {
        check(
                        "int_lin_eq",
                        c -> reachable(c, new long[] {c.between(-3, 3), c.oneIn(2) ? 1 : -2}, c.intVars(2, -15, 15)))
                .consistency(Consistency.DOMAIN)
                .reified()
                .cases(30)
                .run();
    }

    @Test
    void anEquationOfTwoVariablesWithLargeCoefficientsIsDomainConsistent() {
        check(
                        "int_lin_eq",
                        c -> reachable(c, new long[] {c.between(32, 36), c.between(-36, -32)}, c.intVars(2, -35, 35)))
                .consistency(Consistency.DOMAIN)
                .cases(30)
                .run();
    }

    @Test
    void anEquationOfThreeUnitTermsIsBoundsConsistent() {
        check("int_lin_eq", c -> reachable(c, new long[] {1, c.oneIn(2) ? 1 : -1, -1}, c.many(3, c::anyInt)))
                .consistency(consistencyOf("int_lin_eq"))
                .cases(60)
                .run();
    }

    @Test
    void anAnnotatedEquationIsDomainConsistent() {
        check("int_lin_eq", c -> {
                    int n = c.between(1, 4);
                    reachable(c.annotate("domain"), c.integers(n, -3, 3), c.many(n, c::anyInt));
                })
                .consistency(Consistency.DOMAIN)
                .reified()
                .cases(30)
                .run();
    }

    @Test
    void theAnnotatedIndexOfAMatrixIsDomainConsistent() {
        check(
                        "int_lin_eq",
                        c -> c.annotate("domain")
                                .args(
                                        new long[] {4, 1, -1},
                                        new Operand[] {c.intVar(0, 3), c.intVar(1, 4), c.intVar(0, 17)},
                                        c.between(-1, 1)))
                .consistency(Consistency.DOMAIN)
                .cases(40)
                .run();
    }

    @Test
    void aSumOfTwoIsBoundsConsistentAndDomainConsistentWhereAnnotated() {
        ConstraintCheck.of("int_plus", c -> {
                    c.args(c.anyInt(), c.anyInt(), c.anyInt());
                    if (c.oneIn(3)) {
                        c.annotate("domain").claim(Consistency.DOMAIN);
                    }
                })
                .holds(v -> v.integer(0) + v.integer(1) == v.integer(2))
                .consistency(Consistency.BOUNDS)
                .cases(60)
                .run();
    }
}
