package org.pithsolver.real;

import java.math.BigDecimal;
import java.math.MathContext;

/** The elementary functions to 50 digits, by their power series: an oracle that shares nothing with the JDK's doubles. */
final class Exact {
    static final MathContext DIGITS = new MathContext(70);

    private Exact() {}

    /** Sums x^k / k! with the sign that a cycle of four gives to each k. */
    private static BigDecimal series(BigDecimal x, int... signs) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = BigDecimal.ONE;
        for (int k = 0; k < 130; k++) {
            sum = sum.add(term.multiply(BigDecimal.valueOf(signs[k % 4])), DIGITS);
            term = term.multiply(x).divide(BigDecimal.valueOf(k + 1), DIGITS);
        }
        return sum;
    }

    /** Takes arguments within about 15 of zero. */
    static BigDecimal apply(String function, BigDecimal x) {
        return switch (function) {
            case "exp" -> series(x, 1, 1, 1, 1);
            case "sin" -> series(x, 0, 1, 0, -1);
            case "cos" -> series(x, 1, 0, -1, 0);
            case "sinh" -> series(x, 0, 1, 0, 1);
            case "cosh" -> series(x, 1, 0, 1, 0);
            case "tan" -> apply("sin", x).divide(apply("cos", x), DIGITS);
            case "tanh" -> apply("sinh", x).divide(apply("cosh", x), DIGITS);
            case "square" -> x.multiply(x);
            case "abs" -> x.abs();
            case "exp2" -> apply("exp", x.multiply(ln(BigDecimal.valueOf(2))));
            case "exp10" -> apply("exp", x.multiply(ln(BigDecimal.TEN)));
            default -> throw new IllegalArgumentException(function);
        };
    }

    /** By Newton's method. */
    static BigDecimal ln(BigDecimal x) {
        BigDecimal y = BigDecimal.valueOf(Math.log(x.doubleValue()));
        for (int step = 0; step < 2; step++) {
            y = y.add(x.divide(apply("exp", y), DIGITS).subtract(BigDecimal.ONE), DIGITS);
        }
        return y;
    }
}
