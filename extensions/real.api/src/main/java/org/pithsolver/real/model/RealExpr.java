package org.pithsolver.real.model;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pithsolver.model.Assignment;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Expr;

/**
 * A variable or an expression whose value is a real number. A model that uses a partial function, such as a quotient or
 * a logarithm, has it defined in every solution, even if it stands within a disjunction.
 */
public final class RealExpr extends Expr {
    private final @Nullable Terms terms;

    RealExpr(Expr meaning) {
        this(meaning, null);
    }

    RealExpr(Expr meaning, @Nullable Terms terms) {
        super(meaning);
        this.terms = terms;
    }

    /** Returns its value in a solution. */
    public double valueIn(Assignment solution) {
        return (Double) solution.value(this);
    }

    private Terms scaled(double factor) {
        return terms == null ? Terms.of(factor, this) : terms.times(factor, this);
    }

    /** Returns the sum. */
    public RealExpr plus(RealExpr other) {
        return scaled(1).plus(other.scaled(1)).value();
    }

    /** Returns the sum. */
    public RealExpr plus(double constant) {
        return plus(Reals.constant(constant));
    }

    /** Returns the difference. */
    public RealExpr minus(RealExpr other) {
        return difference(other).value();
    }

    /** Returns the difference. */
    public RealExpr minus(double constant) {
        return minus(Reals.constant(constant));
    }

    private Terms difference(RealExpr other) {
        return scaled(1).plus(other.scaled(-1));
    }

    /** Returns the negation. */
    public RealExpr negate() {
        return times(-1);
    }

    /** Returns the product. */
    public RealExpr times(RealExpr other) {
        return binary("float_times", other, (a, b) -> a * b);
    }

    /** Returns the product. */
    public RealExpr times(double factor) {
        return scaled(factor).value();
    }

    /** Returns the quotient. */
    public RealExpr div(RealExpr divisor) {
        return binary("float_div", divisor, (a, b) -> a / b);
    }

    /** Returns the quotient. */
    public RealExpr div(double divisor) {
        return div(Reals.constant(divisor));
    }

    /** Returns the power. A negative base needs a whole exponent. */
    public RealExpr pow(RealExpr exponent) {
        return binary("float_pow", exponent, StrictMath::pow);
    }

    /** Returns the power. A negative base needs a whole exponent. */
    public RealExpr pow(double exponent) {
        return pow(Reals.constant(exponent));
    }

    /** Returns the smaller of the two. */
    public RealExpr min(RealExpr other) {
        return binary("float_min", other, Math::min);
    }

    /** Returns the larger of the two. */
    public RealExpr max(RealExpr other) {
        return binary("float_max", other, Math::max);
    }

    private RealExpr binary(String name, RealExpr other, DoubleBinaryOperator meaning) {
        return Reals.function(name, v -> meaning.applyAsDouble((Double) v.get(0), (Double) v.get(1)), this, other);
    }

    private RealExpr unary(String name, DoubleUnaryOperator meaning) {
        return Reals.function(name, v -> meaning.applyAsDouble((Double) v.get(0)), this);
    }

    /** Returns the magnitude. */
    public RealExpr abs() {
        return unary("float_abs", Math::abs);
    }

    /** Returns the square root. */
    public RealExpr sqrt() {
        return unary("float_sqrt", StrictMath::sqrt);
    }

    /** Returns e to this power. */
    public RealExpr exp() {
        return unary("float_exp", StrictMath::exp);
    }

    /** Returns the natural logarithm. */
    public RealExpr ln() {
        return unary("float_ln", StrictMath::log);
    }

    /** Returns the logarithm to base 10. */
    public RealExpr log10() {
        return unary("float_log10", StrictMath::log10);
    }

    /** Returns the sine, of radians. */
    public RealExpr sin() {
        return unary("float_sin", StrictMath::sin);
    }

    /** Returns the cosine, of radians. */
    public RealExpr cos() {
        return unary("float_cos", StrictMath::cos);
    }

    /** Returns the tangent, of radians. */
    public RealExpr tan() {
        return unary("float_tan", StrictMath::tan);
    }

    /** Returns the arc sine. */
    public RealExpr asin() {
        return unary("float_asin", StrictMath::asin);
    }

    /** Returns the arc cosine. */
    public RealExpr acos() {
        return unary("float_acos", StrictMath::acos);
    }

    /** Returns the arc tangent. */
    public RealExpr atan() {
        return unary("float_atan", StrictMath::atan);
    }

    /** Returns the hyperbolic sine. */
    public RealExpr sinh() {
        return unary("float_sinh", StrictMath::sinh);
    }

    /** Returns the hyperbolic cosine. */
    public RealExpr cosh() {
        return unary("float_cosh", StrictMath::cosh);
    }

    /** Returns the hyperbolic tangent. */
    public RealExpr tanh() {
        return unary("float_tanh", StrictMath::tanh);
    }

    /** Returns the logarithm to base 2. */
    public RealExpr log2() {
        return unary("float_log2", x -> StrictMath.log(x) / StrictMath.log(2));
    }

    /** Returns the inverse hyperbolic sine. */
    public RealExpr asinh() {
        return unary("float_asinh", x -> Math.copySign(StrictMath.log(Math.abs(x) + StrictMath.hypot(x, 1)), x));
    }

    /** Returns the inverse hyperbolic cosine. */
    public RealExpr acosh() {
        return unary("float_acosh", x -> StrictMath.log(x + Math.sqrt(x - 1) * Math.sqrt(x + 1)));
    }

    /** Returns the inverse hyperbolic tangent. */
    public RealExpr atanh() {
        return unary("float_atanh", x -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2);
    }

    /** Returns the relation that this equals another. */
    public BoolExpr eq(RealExpr other) {
        return difference(other).compare("eq");
    }

    /** Returns the relation that this equals a constant. */
    public BoolExpr eq(double constant) {
        return eq(Reals.constant(constant));
    }

    /** Returns the relation that this differs from another. */
    public BoolExpr ne(RealExpr other) {
        return difference(other).compare("ne");
    }

    /** Returns the relation that this differs from a constant. */
    public BoolExpr ne(double constant) {
        return ne(Reals.constant(constant));
    }

    /** Returns the relation that this is at most another. */
    public BoolExpr le(RealExpr other) {
        return difference(other).compare("le");
    }

    /** Returns the relation that this is at most a constant. */
    public BoolExpr le(double constant) {
        return le(Reals.constant(constant));
    }

    /** Returns the relation that this is less than another. */
    public BoolExpr lt(RealExpr other) {
        return difference(other).compare("lt");
    }

    /** Returns the relation that this is less than a constant. */
    public BoolExpr lt(double constant) {
        return lt(Reals.constant(constant));
    }

    /** Returns the relation that this is at least another. */
    public BoolExpr ge(RealExpr other) {
        return other.le(this);
    }

    /** Returns the relation that this is at least a constant. */
    public BoolExpr ge(double constant) {
        return ge(Reals.constant(constant));
    }

    /** Returns the relation that this is greater than another. */
    public BoolExpr gt(RealExpr other) {
        return other.lt(this);
    }

    /** Returns the relation that this is greater than a constant. */
    public BoolExpr gt(double constant) {
        return gt(Reals.constant(constant));
    }

    @Override
    public RealExpr rewrite(UnaryOperator<Expr> rule) {
        return new RealExpr(super.rewrite(rule));
    }
}
