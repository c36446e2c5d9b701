package org.pithsolver.model;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.Sort;

/**
 * A Boolean variable or a relation. It constrains nothing until it is {@linkplain Model#add(BoolExpr) added} to a
 * model. It is also the integer that is 1 when it holds and 0 when it does not, so relations can be summed.
 */
public final class BoolExpr extends IntExpr {
    BoolExpr(Head head, @Nullable Declaration variable, @Nullable Object value) {
        super(head, variable, value);
    }

    BoolExpr(Head head, Expr left, Expr right) {
        super(head, left, right);
    }

    BoolExpr(Head head, Expr[] operands) {
        super(head, operands);
    }

    /** Returns the negation. */
    public BoolExpr not() {
        return Logic.not(this);
    }

    /** Returns the relation that both hold. */
    public BoolExpr and(BoolExpr other) {
        return Logic.connect(Kind.AND, this, other);
    }

    /** Returns the relation that at least one holds. */
    public BoolExpr or(BoolExpr other) {
        return Logic.connect(Kind.OR, this, other);
    }

    /** Returns the relation that exactly one holds. */
    public BoolExpr xor(BoolExpr other) {
        return ne(other);
    }

    /** Returns the relation that the other holds if this does. */
    public BoolExpr implies(BoolExpr other) {
        return not().or(other);
    }

    /** Returns the relation that both hold or neither does. */
    public BoolExpr iff(BoolExpr other) {
        return eq(other);
    }

    /** Returns this relation with a name, which printing, messages and FlatZinc show. */
    public BoolExpr named(String name) {
        return new BoolExpr(Head.named(Kind.NAMED, name, Sort.BOOL), new Expr[] {this});
    }

    /** Returns the name that it was {@linkplain #named given}, or else its text. */
    public String name() {
        return kind() == Kind.NAMED ? head.name() : toString();
    }

    /** Returns this relation with the advice to remove every value that has no support. A provider may ignore it. */
    public BoolExpr domainConsistent() {
        return annotated("domain");
    }

    /** Returns this relation with the advice to prune bounds only. A provider may ignore it. */
    public BoolExpr boundsConsistent() {
        return annotated("bounds");
    }

    /** Returns this relation with a FlatZinc annotation for its provider. It counts where the relation must hold. */
    public BoolExpr annotated(String annotation) {
        return new BoolExpr(Head.named(Kind.ANNOTATED, annotation, Sort.BOOL), new Expr[] {this});
    }

    @Override
    public BoolExpr rewrite(UnaryOperator<Expr> rule) {
        return (BoolExpr) super.rewrite(rule);
    }
}
