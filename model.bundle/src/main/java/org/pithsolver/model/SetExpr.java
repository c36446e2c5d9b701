package org.pithsolver.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Sort;

/** A variable or an expression whose value is a set of integers. */
public final class SetExpr extends Expr {
    SetExpr(Head head, @Nullable Declaration variable, @Nullable Object value) {
        super(head, variable, value);
    }

    SetExpr(Head head, Expr[] operands) {
        super(head, operands);
    }

    /** Returns the elements that it may have, judging by the declared domains alone. */
    public IntSet universe() {
        return (IntSet) Objects.requireNonNull(head.domain());
    }

    /** Returns the elements of either set. */
    public SetExpr union(SetExpr other) {
        return combine("set_union", other, universe().union(other.universe()), IntSet::union);
    }

    /** Returns the elements of both sets. */
    public SetExpr intersect(SetExpr other) {
        return combine("set_intersect", other, universe().intersect(other.universe()), IntSet::intersect);
    }

    /** Returns the elements that the other set lacks. */
    public SetExpr minus(SetExpr other) {
        return combine("set_diff", other, universe(), IntSet::minus);
    }

    /** Returns the elements of exactly one of the sets. */
    public SetExpr symmetricDifference(SetExpr other) {
        IntSet universe = universe().union(other.universe());
        return combine("set_symdiff", other, universe, (a, b) -> a.minus(b).union(b.minus(a)));
    }

    private SetExpr combine(String name, SetExpr other, IntSet universe, BinaryOperator<IntSet> meaning) {
        return (SetExpr)
                Calls.function(name, Sort.SET, universe, v -> meaning.apply(set(v, 0), set(v, 1)), this, other);
    }

    private static IntSet set(List<Object> values, int index) {
        return (IntSet) values.get(index);
    }

    /** Returns the number of elements. */
    public IntExpr size() {
        IntSet sizes = IntSet.range(0, universe().size());
        return (IntExpr)
                Calls.function("set_card", Sort.INT, sizes, v -> set(v, 0).size(), this);
    }

    /** Returns the relation that an integer is an element. */
    public BoolExpr contains(IntExpr element) {
        return Calls.relation("set_in", v -> set(v, 1).contains((Long) v.get(0)), element.asInt(), this);
    }

    /** Returns the relation that a value is an element. */
    public BoolExpr contains(long value) {
        return contains(Arithmetic.constant(value));
    }

    /** Returns the relation that both have the same elements. */
    public BoolExpr eq(SetExpr other) {
        return Calls.relation("set_eq", v -> v.get(0).equals(v.get(1)), this, other);
    }

    /** Returns the relation that it has exactly some elements. */
    public BoolExpr eq(IntSet elements) {
        return eq(Exprs.constant(elements));
    }

    /** Returns the relation that they differ. */
    public BoolExpr ne(SetExpr other) {
        return Calls.relation("set_ne", v -> !v.get(0).equals(v.get(1)), this, other);
    }

    /** Returns the relation that the other set has all the elements of this. */
    public BoolExpr subsetOf(SetExpr other) {
        return Calls.relation("set_subset", v -> set(v, 0).minus(set(v, 1)).isEmpty(), this, other);
    }

    /** Returns the relation that they share no element. */
    public BoolExpr disjoint(SetExpr other) {
        return intersect(other).eq(IntSet.EMPTY);
    }

    /** Returns the relation that this comes first, when the ascending lists of elements are compared as words are. */
    public BoolExpr lt(SetExpr other) {
        return Calls.relation("set_lt", v -> order(v) < 0, this, other);
    }

    /** Returns the relation that this is equal to the other or {@linkplain #lt comes first}. */
    public BoolExpr le(SetExpr other) {
        return Calls.relation("set_le", v -> order(v) <= 0, this, other);
    }

    private static int order(List<Object> values) {
        return Arrays.compare(set(values, 0).toArray(), set(values, 1).toArray());
    }

    @Override
    public SetExpr rewrite(UnaryOperator<Expr> rule) {
        return (SetExpr) super.rewrite(rule);
    }
}
