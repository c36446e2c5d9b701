package org.pithsolver.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;

/**
 * Makes integer nodes: folds constants, works out bounds, and notes when a partial function has a value. Each partial
 * function is extended to a total one, which its bounds allow for: a divisor of 0 counts as 1, and an index is moved to
 * the nearest end of its array.
 */
final class Arithmetic {
    private static final int FIRST_SHARED = -128;
    private static final IntExpr[] SHARED = new IntExpr[1152];

    static {
        for (int i = 0; i < SHARED.length; i++) {
            SHARED[i] = new IntExpr(Head.INTEGER, null, (Object) (long) (FIRST_SHARED + i));
        }
    }

    private Arithmetic() {}

    static IntExpr constant(long value) {
        return value >= FIRST_SHARED && value < FIRST_SHARED + SHARED.length
                ? SHARED[(int) value - FIRST_SHARED]
                : new IntExpr(Head.INTEGER, null, (Object) value);
    }

    /** Keeps the array. */
    static IntExpr sum(IntExpr... terms) {
        if (terms.length == 1 && !(terms[0] instanceof BoolExpr)) {
            return terms[0];
        }
        long low = 0;
        long high = 0;
        try {
            for (IntExpr term : terms) {
                low = Math.addExact(low, term.lowerBound());
                high = Math.addExact(high, term.upperBound());
            }
        } catch (ArithmeticException overflow) {
            throw tooLarge(Kind.SUM, terms);
        }
        return node(Kind.SUM, low, high, null, terms);
    }

    /** A constant factor comes first. */
    static IntExpr times(IntExpr left, IntExpr right) {
        if (right.isConstant() && !left.isConstant()) {
            return times(right, left);
        }
        if (left.isConstant() && left.lowerBound() == 1) {
            return right.asInt();
        }
        try {
            long a = Math.multiplyExact(left.lowerBound(), right.lowerBound());
            long b = Math.multiplyExact(left.lowerBound(), right.upperBound());
            long c = Math.multiplyExact(left.upperBound(), right.lowerBound());
            long d = Math.multiplyExact(left.upperBound(), right.upperBound());
            long low = Math.min(Math.min(a, b), Math.min(c, d));
            long high = Math.max(Math.max(a, b), Math.max(c, d));
            return node(Kind.TIMES, left == right ? Math.max(0, low) : low, high, null, left, right);
        } catch (ArithmeticException overflow) {
            throw tooLarge(Kind.TIMES, left, right);
        }
    }

    static IntExpr divide(Kind kind, IntExpr dividend, IntExpr divisor) {
        BoolExpr nonZero = Logic.compareTotal(Kind.NE, divisor, constant(0));
        long low = dividend.lowerBound();
        long high = dividend.upperBound();
        long largest = Math.max(1, magnitude(kind, divisor));
        long reach = magnitude(kind, dividend);
        if (kind == Kind.MOD) {
            if (dividend.isConstant() && divisor.isConstant()) {
                return node(kind, low % largest, low % largest, nonZero, dividend, divisor);
            }
            long least = Math.max(Math.min(low, 0), 1 - largest);
            return node(kind, least, Math.min(Math.max(high, 0), largest - 1), nonZero, dividend, divisor);
        }
        if (divisor.lowerBound() <= 0 && divisor.upperBound() >= 0 && divisor.lowerBound() != 0) {
            return node(kind, -reach, reach, nonZero, dividend, divisor);
        }
        long one = divisor.lowerBound() == 0 ? 1 : divisor.lowerBound();
        long other = divisor.upperBound() == 0 ? 1 : divisor.upperBound();
        long least = Math.min(Math.min(low / one, low / other), Math.min(high / one, high / other));
        long most = Math.max(Math.max(low / one, low / other), Math.max(high / one, high / other));
        return node(kind, least, most, nonZero, dividend, divisor);
    }

    private static long magnitude(Kind kind, IntExpr operand) {
        if (operand.lowerBound() == Long.MIN_VALUE) {
            throw tooLarge(kind, operand);
        }
        return Math.max(Math.abs(operand.lowerBound()), Math.abs(operand.upperBound()));
    }

    static IntExpr abs(IntExpr operand) {
        if (operand.lowerBound() >= 0 || operand.upperBound() <= 0) {
            return operand.lowerBound() >= 0 ? operand.asInt() : operand.negate();
        }
        return node(Kind.ABS, 0, magnitude(Kind.ABS, operand), null, operand);
    }

    /** Keeps the array. */
    static IntExpr extreme(Kind kind, IntExpr... terms) {
        if (terms.length == 0) {
            throw new ModelException("the " + kind.symbol + " of no expressions has no value");
        }
        long low = terms[0].lowerBound();
        long high = terms[0].upperBound();
        for (IntExpr term : terms) {
            low = kind == Kind.MIN ? Math.min(low, term.lowerBound()) : Math.max(low, term.lowerBound());
            high = kind == Kind.MIN ? Math.min(high, term.upperBound()) : Math.max(high, term.upperBound());
        }
        return terms.length == 1 ? terms[0].asInt() : node(kind, low, high, null, terms);
    }

    /** The array is a node of integers, or a constant {@link IntArray}. */
    static IntExpr element(Expr array, IntExpr index) {
        IntArray values = array.isConstant() ? (IntArray) array.payload() : null;
        int length = values != null ? values.size() : array.arity();
        if (length == 0) {
            throw new ModelException("an empty array has no element at " + Printer.brief(index));
        }
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        for (int i = clamp(index.lowerBound(), length); i <= clamp(index.upperBound(), length); i++) {
            low = Math.min(
                    low, values != null ? values.get(i) : array.integer(i).lowerBound());
            high = Math.max(
                    high, values != null ? values.get(i) : array.integer(i).upperBound());
        }
        BoolExpr inside = Logic.compareTotal(Kind.LE, constant(0), index)
                .and(Logic.compareTotal(Kind.LT, index, constant(length)));
        return node(Kind.ELEMENT, low, high, inside, array, index);
    }

    static int clamp(long index, int length) {
        return (int) Math.max(0, Math.min(length - 1, index));
    }

    /** Only the branch that is taken needs a value. */
    static IntExpr choose(BoolExpr condition, IntExpr then, IntExpr otherwise) {
        if (condition.isConstant()) {
            return (condition.lowerBound() == 1 ? then : otherwise).asInt();
        }
        BoolExpr guard = condition
                .implies(Logic.guarded(Logic.TRUE, then))
                .and(condition.or(Logic.guarded(Logic.TRUE, otherwise)));
        long low = Math.min(then.lowerBound(), otherwise.lowerBound());
        long high = Math.max(then.upperBound(), otherwise.upperBound());
        Head head = new Head(Kind.IF, "if", Sort.INT, low, high, null, guard == Logic.TRUE ? null : guard, null, null);
        return new IntExpr(head, new Expr[] {condition, then, otherwise});
    }

    private static IntExpr node(Kind kind, long low, long high, @Nullable BoolExpr needed, Expr... operands) {
        BoolExpr condition = needed == null || needed == Logic.TRUE
                ? null
                : new BoolExpr(Head.plain(Kind.DEFINED, Sort.BOOL), new Expr[] {needed});
        BoolExpr guard = Logic.guarded(condition == null ? Logic.TRUE : condition, operands);
        boolean isTotal = guard == Logic.TRUE;
        Head head = new Head(kind, kind.symbol, Sort.INT, low, high, null, isTotal ? null : guard, condition, null);
        IntExpr node = new IntExpr(head, operands);
        return low == high && isTotal ? constant(low) : node;
    }

    private static ModelException tooLarge(Kind kind, Expr... operands) {
        Expr shown = new IntExpr(Head.plain(kind, Sort.INT), Arrays.copyOf(operands, operands.length, Expr[].class));
        return new ModelException(Printer.brief(shown) + " is out of range: it can pass 64 bits");
    }
}
