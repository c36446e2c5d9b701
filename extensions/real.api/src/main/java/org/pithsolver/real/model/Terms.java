package org.pithsolver.real.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.Expr;
import org.pithsolver.real.variable.RealVar;

/**
 * A sum of factors times operands, so that a linear comparison becomes one constraint. It never computes a new factor,
 * since that would round: a constant is a term like any other.
 */
final class Terms {
    /** A sum longer than this is kept as one term of a further sum, so that a chain of additions takes linear time. */
    private static final int LONGEST = 32;

    private final double[] factors;
    private final Expr[] operands;

    Terms(double[] factors, Expr[] operands) {
        this.factors = factors;
        this.operands = operands;
    }

    static Terms of(double factor, Expr operand) {
        return new Terms(new double[] {Reals.finite(factor)}, new Expr[] {operand});
    }

    /** Returns the terms of a multiple of an expression that these are the terms of. */
    Terms times(double factor, Expr whole) {
        double[] scaled = new double[factors.length];
        for (int i = 0; i < scaled.length; i++) {
            if (scaled.length > LONGEST || (Math.abs(factor) != 1 && Math.abs(factors[i]) != 1)) {
                return of(factor, whole);
            }
            scaled[i] = Reals.finite(factor) * factors[i];
        }
        return new Terms(scaled, operands);
    }

    Terms plus(Terms other) {
        double[] allFactors = Arrays.copyOf(factors, factors.length + other.factors.length);
        Expr[] allOperands = Arrays.copyOf(operands, allFactors.length);
        System.arraycopy(other.factors, 0, allFactors, factors.length, other.factors.length);
        System.arraycopy(other.operands, 0, allOperands, factors.length, other.factors.length);
        return new Terms(allFactors, allOperands);
    }

    /** Returns the sum, as an expression. */
    RealExpr value() {
        Expr sum = Calls.function(
                "pith_float_sum",
                RealVar.SORT,
                null,
                values -> total(values).doubleValue(),
                Reals.constants(factors),
                operands);
        return new RealExpr(sum, this);
    }

    /** Returns the relation "eq", "ne", "le" or "lt" of the sum to zero. */
    BoolExpr compare(String relation) {
        return Calls.relation(
                "float_lin_" + relation,
                values -> holds(relation, values),
                Reals.constants(factors),
                operands,
                Reals.constant(0));
    }

    /** Equations and weak inequalities have the tolerance that solutions are checked with. */
    private static boolean holds(String relation, List<Object> values) {
        BigDecimal total = total(values);
        double magnitude = 1;
        for (BigDecimal product : products(values)) {
            magnitude = Math.max(magnitude, product.abs().doubleValue());
        }
        double slack = RealVar.TOLERANCE * magnitude;
        return switch (relation) {
            case "eq" -> total.abs().doubleValue() <= slack;
            case "ne" -> total.signum() != 0;
            case "le" -> total.doubleValue() <= slack;
            default -> total.signum() < 0;
        };
    }

    private static BigDecimal total(List<Object> values) {
        return products(values).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static List<BigDecimal> products(List<Object> values) {
        List<?> factors = (List<?>) values.get(0);
        List<?> operands = (List<?>) values.get(1);
        List<BigDecimal> products = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            products.add(decimal(factors.get(i)).multiply(decimal(operands.get(i))));
        }
        return products;
    }

    private static BigDecimal decimal(Object value) {
        return BigDecimal.valueOf(Reals.finite((Double) value));
    }
}
