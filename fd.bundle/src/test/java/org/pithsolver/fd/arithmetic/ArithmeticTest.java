package org.pithsolver.fd.arithmetic;

import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.service.Arguments;
import org.pithsolver.kernel.Atoms;
import org.pithsolver.testkit.Case;
import org.pithsolver.testkit.Consistency;
import org.pithsolver.testkit.ConstraintCheck;
import org.pithsolver.testkit.Operand;

class ArithmeticTest {
    /** Draws an operand that is as likely to keep to one sign as to span zero. */
    private static Operand signed(Case c, int reach) {
        return switch (c.between(0, 3)) {
            case 0 -> c.intVar(0, reach);
            case 1 -> c.intVar(-reach, 0);
            default -> c.intVar(-reach, reach);
        };
    }

    private static Predicate<Arguments> meaning(String name) {
        return v -> {
            long x = v.integer(0);
            long y = v.integer(1);
            long z = v.integer(2);
            return switch (name) {
                case "int_times" -> x * y == z;
                case "int_div" -> y != 0 && x / y == z;
                case "int_mod" -> y != 0 && x - x / y * y == z;
                default -> {
                    double power = Math.abs(x) == 1 && y % 2 == 0 ? 1 : Math.pow((double) x, (double) y);
                    yield Math.abs(power) < 1e12 && (long) power == z;
                }
            };
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_times", "int_div", "int_mod", "int_pow"})
    void aFunctionIsRightInEveryFormAndNearTheLimits(String name) {
        ConstraintCheck.of(name, c -> c.args(c.anyInt(), c.anyInt(), c.anyInt()))
                .holds(meaning(name))
                .reified()
                .cases(50)
                .run();
        ConstraintCheck.of(name, c -> c.args(c.wideInt(), c.oneIn(2) ? c.wideInt() : signed(c, 3), c.wideInt()))
                .holds(meaning(name))
                .run();
    }

    @Test
    void aProductIsRightForAllSigns() {
        ConstraintCheck.of("int_times", c -> c.args(signed(c, 7), signed(c, 6), c.intVar(-20, 20)))
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_div", "int_mod"})
    void aDivisionIsRightForAllSigns(String name) {
        ConstraintCheck.of(name, c -> c.args(signed(c, 20), signed(c, 6), c.intVar(-6, 6)))
                .run();
    }

    @Test
    void aProductWithAZeroOneFactorIsBoundsConsistent() {
        ConstraintCheck.of("int_times", c -> {
                    Operand factor = c.oneIn(4) ? c.intVar(-1, 0) : c.intVar(0, 1);
                    Operand other = c.oneIn(4) ? c.intVar(0, 1) : signed(c, 5);
                    boolean first = c.oneIn(2);
                    c.args(first ? factor : other, first ? other : factor, c.intVar(-5, 5));
                })
                .consistency(Consistency.BOUNDS)
                .run();
    }

    @Test
    void aVariableTimesItselfOrItsNegationIsASquare() {
        ConstraintCheck.of("int_times", c -> {
                    Operand x = signed(c, 6);
                    c.args(x, c.oneIn(3) ? x.affine(-1, 0) : x, c.intVar(-20, 30));
                })
                .run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_times", "int_div", "int_mod", "int_pow", "int_pow_fixed"})
    void aFunctionWithAConstantIsBoundsConsistentAndDomainConsistentWhereAnnotated(String name) {
        ConstraintCheck.of(name, c -> {
                    int constant = c.between(-5, 5);
                    c.args(signed(c, name.contains("pow") ? 5 : 15), constant, c.intVar(-10, 28));
                    if (c.oneIn(4) && (constant > 0 || !name.contains("pow"))) {
                        c.annotate("domain").claim(Consistency.DOMAIN);
                    }
                })
                .holds(meaning(name))
                .consistency(Consistency.BOUNDS)
                .run();
    }

    @Test
    void aPowerIsBoundsConsistent() {
        ConstraintCheck.of("int_pow", c -> c.args(signed(c, 4), signed(c, 5), c.intVar(-10, 28)))
                .holds(meaning("int_pow"))
                .consistency(Consistency.BOUNDS)
                .run();
    }

    @Test
    void aHugeExponentMattersBySignAndParity() {
        long[] exponents = {30, 31, 32, 63, 64, 65, -64, -65, (1L << 40) + 1, Long.MIN_VALUE};
        ConstraintCheck.of(
                        "int_pow_fixed",
                        c -> c.args(
                                c.intVar(-2, 2),
                                exponents[c.between(0, exponents.length - 1)],
                                c.newInt(IntSet.of(-1, 0, 1, 1 << 30, Atoms.MAX_VALUE))))
                .holds(meaning("int_pow"))
                .reified()
                .cases(40)
                .run();
    }

    @Test
    void anAbsoluteValueIsBoundsConsistentAndDomainConsistentWhereAnnotated() {
        ConstraintCheck.of("int_abs", c -> {
                    c.args(c.oneIn(2) ? c.anyInt() : signed(c, 9), c.oneIn(2) ? c.anyInt() : c.intVar(-2, 9));
                    if (c.oneIn(4)) {
                        c.annotate("domain").claim(Consistency.DOMAIN);
                    }
                })
                .holds(v -> Math.abs(v.integer(0)) == v.integer(1))
                .consistency(Consistency.BOUNDS)
                .reified()
                .run();
    }

    @Test
    void anAbsoluteValueIsBoundsConsistentAcrossZeroAndOnScaledViews() {
        ConstraintCheck.of("int_abs", c -> {
                    Operand x = c.newInt(IntSet.range(-c.between(1, 6), c.between(1, 6)));
                    Operand z = c.newInt(IntSet.range(-1, c.between(1, 8)));
                    c.args(x.affine(c.between(1, 3), c.between(-1, 1)), z.affine(c.between(1, 3), c.between(0, 2)));
                })
                .holds(v -> Math.abs(v.integer(0)) == v.integer(1))
                .consistency(Consistency.BOUNDS)
                .run();
    }

    @Test
    void anAbsoluteValueIsRightWhenItIsAViewOfItsOperand() {
        ConstraintCheck.of("int_abs", c -> {
                    Operand x = c.newInt(IntSet.range(-6, 6));
                    c.args(x, x.affine(c.oneIn(2) ? c.between(1, 2) : -c.between(1, 2), c.between(-3, 6)));
                })
                .holds(v -> Math.abs(v.integer(0)) == v.integer(1))
                .cases(40)
                .run();
    }
}
