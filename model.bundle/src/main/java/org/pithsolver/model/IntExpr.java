package org.pithsolver.model;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;

/**
 * An integer variable or expression. Arithmetic never wraps: an expression that could pass 64 bits is refused.
 *
 * <p>Division by zero and an index outside its array have no value. As in MiniZinc, the nearest relation around them is
 * then false: {@code x.div(y).eq(2)} implies that y is not 0, and its negation allows it.
 */
public sealed class IntExpr extends Expr permits BoolExpr {
    IntExpr(Head head, @Nullable Declaration variable, @Nullable Object value) {
        super(head, variable, value);
    }

    IntExpr(Head head, Expr left, Expr right) {
        super(head, left, right);
    }

    IntExpr(Head head, Expr[] operands) {
        super(head, operands);
    }

    /** Returns a value that it is never below, judging by the declared domains alone. */
    public final long lowerBound() {
        return head == Head.INTEGER ? (Long) payload() : head.low();
    }

    /** Returns a value that it is never above, judging by the declared domains alone. */
    public final long upperBound() {
        return head == Head.INTEGER ? (Long) payload() : head.high();
    }

    /** Returns this + other. */
    public final IntExpr plus(IntExpr other) {
        return Arithmetic.sum(this, other);
    }

    /** Returns this + value. */
    public final IntExpr plus(long value) {
        return plus(Arithmetic.constant(value));
    }

    /** Returns this - other. */
    public final IntExpr minus(IntExpr other) {
        return plus(other.negate());
    }

    /** Returns this - value. */
    public final IntExpr minus(long value) {
        return minus(Arithmetic.constant(value));
    }

    /** Returns -this. */
    public final IntExpr negate() {
        return times(-1);
    }

    /** Returns this * other. */
    public final IntExpr times(IntExpr other) {
        return Arithmetic.times(this, other);
    }

    /** Returns this * value. */
    public final IntExpr times(long value) {
        return times(Arithmetic.constant(value));
    }

    /** Returns this / other, rounded towards zero as in Java. */
    public final IntExpr div(IntExpr other) {
        return Arithmetic.divide(Kind.DIV, this, other);
    }

    /** Returns this / value, rounded towards zero as in Java. */
    public final IntExpr div(long value) {
        return div(Arithmetic.constant(value));
    }

    /** Returns this % other, which has the sign of this as in Java. */
    public final IntExpr mod(IntExpr other) {
        return Arithmetic.divide(Kind.MOD, this, other);
    }

    /** Returns this % value, which has the sign of this as in Java. */
    public final IntExpr mod(long value) {
        return mod(Arithmetic.constant(value));
    }

    /** Returns this to a power, which must not be negative. */
    public final IntExpr pow(int exponent) {
        if (exponent < 0) {
            throw new ModelException("the exponent of " + Printer.brief(this) + " is negative: " + exponent);
        }
        if (exponent <= 1) {
            return exponent == 1 ? this : times(0).plus(1);
        }
        IntExpr root = pow(exponent / 2);
        return exponent % 2 == 0 ? root.times(root) : root.times(root).times(this);
    }

    /** Returns the absolute value. */
    public final IntExpr abs() {
        return Arithmetic.abs(this);
    }

    /** Returns the relation this = other. */
    public final BoolExpr eq(IntExpr other) {
        return Logic.compare(Kind.EQ, this, other);
    }

    /** Returns the relation this = value. */
    public final BoolExpr eq(long value) {
        return eq(Arithmetic.constant(value));
    }

    /** Returns the relation this &ne; other. */
    public final BoolExpr ne(IntExpr other) {
        return Logic.compare(Kind.NE, this, other);
    }

    /** Returns the relation this &ne; value. */
    public final BoolExpr ne(long value) {
        return ne(Arithmetic.constant(value));
    }

    /** Returns the relation this &le; other. */
    public final BoolExpr le(IntExpr other) {
        return Logic.compare(Kind.LE, this, other);
    }

    /** Returns the relation this &le; value. */
    public final BoolExpr le(long value) {
        return le(Arithmetic.constant(value));
    }

    /** Returns the relation this &lt; other. */
    public final BoolExpr lt(IntExpr other) {
        return Logic.compare(Kind.LT, this, other);
    }

    /** Returns the relation this &lt; value. */
    public final BoolExpr lt(long value) {
        return lt(Arithmetic.constant(value));
    }

    /** Returns the relation this &ge; other. */
    public final BoolExpr ge(IntExpr other) {
        return other.le(this);
    }

    /** Returns the relation this &ge; value. */
    public final BoolExpr ge(long value) {
        return ge(Arithmetic.constant(value));
    }

    /** Returns the relation this &gt; other. */
    public final BoolExpr gt(IntExpr other) {
        return other.lt(this);
    }

    /** Returns the relation this &gt; value. */
    public final BoolExpr gt(long value) {
        return gt(Arithmetic.constant(value));
    }

    /** Returns the relation low &le; this &le; high. */
    public final BoolExpr between(long low, long high) {
        return ge(low).and(le(high));
    }

    /** Returns the relation that this is one of some values. */
    public final BoolExpr in(IntSet values) {
        return in(Exprs.constant(values));
    }

    /** Returns the relation that this is an element of a set. */
    public final BoolExpr in(SetExpr set) {
        return set.contains(this);
    }

    /** Returns this as an expression of sort {@code int}. That matters only for a Boolean passed to {@link Calls}. */
    public final IntExpr asInt() {
        return this instanceof BoolExpr ? Arithmetic.sum(this) : this;
    }

    @Override
    public IntExpr rewrite(UnaryOperator<Expr> rule) {
        return (IntExpr) super.rewrite(rule);
    }
}
