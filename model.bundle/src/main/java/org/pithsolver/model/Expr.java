package org.pithsolver.model;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.api.flat.Sort;

/**
 * A variable, a constant, or an operator applied to expressions. It is immutable, so it can be used many times and by
 * many threads. {@code equals} is identity: state equality with {@code eq}.
 *
 * <p>A bundle that brings a new sort extends this class. It makes variables with {@link Model#variable}, everything
 * else with {@link Calls}, and gives the results its own type through the {@linkplain #Expr(Expr) constructor}.
 */
@ConsumerType
public class Expr {
    final Head head;

    /** The last variable made among those below, which decides what models this may be used in. */
    final @Nullable Declaration newest;

    /** The length of the longest path to a leaf. */
    final int height;

    /** A constant's value, the left one of two operands, or an array of operands. */
    private final @Nullable Object first;

    private final @Nullable Expr second;

    /** Makes an expression that means the same as another. */
    protected Expr(Expr meaning) {
        this.head = meaning.head;
        this.newest = meaning.newest;
        this.height = meaning.height;
        this.first = meaning.first;
        this.second = meaning.second;
    }

    Expr(Head head, @Nullable Declaration variable, @Nullable Object value) {
        this.head = head;
        this.newest = variable;
        this.height = 0;
        this.first = value;
        this.second = null;
    }

    Expr(Head head, Expr left, Expr right) {
        this.head = head;
        this.newest = Declaration.later(left.newest, right.newest);
        this.height = 1 + Math.max(left.height, right.height);
        this.first = left;
        this.second = right;
    }

    /** Keeps the array. */
    Expr(Head head, Expr[] operands) {
        Declaration last = null;
        int tallest = 0;
        for (Expr operand : operands) {
            last = Declaration.later(last, operand.newest);
            tallest = Math.max(tallest, operand.height);
        }
        this.head = head;
        this.newest = last;
        this.height = 1 + tallest;
        this.first = operands;
        this.second = null;
    }

    /** Returns the sort of its value. */
    public final Sort sort() {
        return head.sort();
    }

    /** Tells whether it is a variable. Its name is then {@link #toString()}. */
    public final boolean isVariable() {
        return head.kind() == Kind.VARIABLE;
    }

    /** Tells whether it is a constant. */
    public final boolean isConstant() {
        return head.kind() == Kind.CONSTANT;
    }

    /**
     * Returns the operator at its top, for those who write an {@link Operator}: the name of a constraint or function
     * made by {@link Calls}, or one of {@code variable constant array + * div mod abs min max element if = != <= < and
     * or not named annotated defined}. The last three mean the same as their one operand.
     */
    public final String operator() {
        return head.kind() == Kind.CALL || head.kind() == Kind.FUNCTION ? head.name() : head.kind().symbol;
    }

    /** Returns what the {@link #operator()} is applied to. */
    public final List<Expr> operands() {
        return new AbstractList<>() {
            @Override
            public Expr get(int index) {
                return operand(Objects.checkIndex(index, arity()));
            }

            @Override
            public int size() {
                return arity();
            }
        };
    }

    /**
     * Applies a rule to each subexpression, from the leaves up, and returns the result, simplified. The rule returns
     * its argument or a replacement of the same sort.
     */
    public Expr rewrite(UnaryOperator<Expr> rule) {
        return Rewriting.rewrite(this, rule);
    }

    final Kind kind() {
        return head.kind();
    }

    final int arity() {
        return height == 0 ? 0 : second != null ? 2 : ((Expr[]) payload()).length;
    }

    final Expr operand(int index) {
        if (second != null) {
            return index == 0 ? (Expr) payload() : second;
        }
        return ((Expr[]) payload())[index];
    }

    final IntExpr integer(int index) {
        return (IntExpr) operand(index);
    }

    final Object payload() {
        return Objects.requireNonNull(first);
    }

    final Declaration declaration() {
        return Objects.requireNonNull(newest);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** A variable hashes to its index, so that hashed collections of variables iterate alike in every run. */
    @Override
    public final int hashCode() {
        return isVariable() ? declaration().index : System.identityHashCode(this);
    }

    /** Returns the expression as text, much as MiniZinc would write it. */
    @Override
    public String toString() {
        return Printer.print(this, Integer.MAX_VALUE);
    }
}
