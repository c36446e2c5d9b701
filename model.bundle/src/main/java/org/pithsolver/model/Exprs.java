package org.pithsolver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.pithsolver.api.flat.IntArray;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.api.flat.Sort;

/**
 * Sums, quantifiers and the other expressions that have no natural left operand, for static import. The forms with a
 * function range over any collection or {@link Range}: {@code sum(items, i -> take[i].times(weight[i]))}.
 */
public final class Exprs {
    private Exprs() {}

    /** Returns an integer constant. */
    public static IntExpr constant(long value) {
        return Arithmetic.constant(value);
    }

    /** Returns a Boolean constant. */
    public static BoolExpr constant(boolean value) {
        return Logic.constant(value);
    }

    /** Returns a set constant. */
    public static SetExpr constant(IntSet value) {
        return (SetExpr) Calls.constant(Sort.SET, value);
    }

    /** Returns integer constants, for a constraint that takes expressions. */
    public static IntExpr[] constants(int... values) {
        IntExpr[] constants = new IntExpr[values.length];
        Arrays.setAll(constants, i -> constant(values[i]));
        return constants;
    }

    /** Returns an expression for each item, as an array. */
    public static <T> IntExpr[] array(Iterable<T> items, Function<? super T, ? extends IntExpr> expression) {
        return map(items, expression).toArray(new IntExpr[0]);
    }

    /** Returns the sum, which is 0 for no terms. Relations count as 1 when they hold. */
    public static IntExpr sum(IntExpr... terms) {
        return Arithmetic.sum(terms.clone());
    }

    /** Returns the sum of a term for each item. */
    public static <T> IntExpr sum(Iterable<T> items, Function<? super T, ? extends IntExpr> term) {
        return Arithmetic.sum(array(items, term));
    }

    /** Returns the sum of {@code weights[i] * terms[i]}. */
    public static IntExpr weightedSum(int[] weights, IntExpr[] terms) {
        return weightedSum(Arrays.stream(weights).asLongStream().toArray(), terms);
    }

    /** Returns the sum of {@code weights[i] * terms[i]}. */
    public static IntExpr weightedSum(long[] weights, IntExpr[] terms) {
        if (weights.length != terms.length) {
            throw new ModelException("weightedSum has " + weights.length + " weights for " + terms.length + " terms");
        }
        return sum(Range.below(terms.length), i -> terms[i].times(weights[i]));
    }

    /** Returns the least of at least one expression. */
    public static IntExpr min(IntExpr... terms) {
        return Arithmetic.extreme(Kind.MIN, terms.clone());
    }

    /** Returns the least of a term for each item. */
    public static <T> IntExpr min(Iterable<T> items, Function<? super T, ? extends IntExpr> term) {
        return Arithmetic.extreme(Kind.MIN, array(items, term));
    }

    /** Returns the greatest of at least one expression. */
    public static IntExpr max(IntExpr... terms) {
        return Arithmetic.extreme(Kind.MAX, terms.clone());
    }

    /** Returns the greatest of a term for each item. */
    public static <T> IntExpr max(Iterable<T> items, Function<? super T, ? extends IntExpr> term) {
        return Arithmetic.extreme(Kind.MAX, array(items, term));
    }

    /** Returns {@code values[index]}. It has no value where the index is outside the array. */
    public static IntExpr element(int[] values, IntExpr index) {
        return element(Arrays.stream(values).asLongStream().toArray(), index);
    }

    /** Returns {@code values[index]}. It has no value where the index is outside the array. */
    public static IntExpr element(long[] values, IntExpr index) {
        return Arithmetic.element(Calls.array(new IntArray(values)), index);
    }

    /** Returns {@code array[index]}. It has no value where the index is outside the array. */
    public static IntExpr element(IntExpr[] array, IntExpr index) {
        return Arithmetic.element(Calls.array(array.clone()), index);
    }

    /** Returns {@code values[row][column]}. It has no value where an index is outside the matrix. */
    public static IntExpr element(int[][] values, IntExpr row, IntExpr column) {
        IntExpr[][] constants = new IntExpr[values.length][];
        Arrays.setAll(constants, i -> constants(values[i]));
        return element(constants, row, column);
    }

    /** Returns {@code matrix[row][column]}. It has no value where an index is outside the matrix. */
    public static IntExpr element(IntExpr[][] matrix, IntExpr row, IntExpr column) {
        int width = Matrices.width(matrix);
        IntExpr cell =
                ifThenElse(column.between(0, width - 1L), row.times(width).plus(column), constant(-1));
        return element(Matrices.flatten(matrix), cell);
    }

    /** Returns one expression where a condition holds and another where it does not. Only that one needs a value. */
    public static IntExpr ifThenElse(BoolExpr condition, IntExpr then, IntExpr otherwise) {
        return Arithmetic.choose(condition, then, otherwise);
    }

    /** Returns the relation that all hold, which is true for none. */
    public static BoolExpr all(BoolExpr... relations) {
        return Logic.connect(Kind.AND, relations.clone());
    }

    /** Returns the relation that one holds for every item. */
    public static <T> BoolExpr all(Iterable<T> items, Function<? super T, BoolExpr> relation) {
        return Logic.connect(Kind.AND, map(items, relation).toArray(new BoolExpr[0]));
    }

    /** Returns the relation that at least one holds, which is false for none. */
    public static BoolExpr any(BoolExpr... relations) {
        return Logic.connect(Kind.OR, relations.clone());
    }

    /** Returns the relation that one holds for at least one item. */
    public static <T> BoolExpr any(Iterable<T> items, Function<? super T, BoolExpr> relation) {
        return Logic.connect(Kind.OR, map(items, relation).toArray(new BoolExpr[0]));
    }

    private static <T, E> List<E> map(Iterable<T> items, Function<? super T, ? extends E> function) {
        List<E> results = new ArrayList<>(items instanceof Collection<T> sized ? sized.size() : 0);
        for (T item : items) {
            results.add(Objects.requireNonNull(function.apply(item), "the function returned null"));
        }
        return results;
    }
}
