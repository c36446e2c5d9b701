package org.pithsolver.model;

import java.util.Arrays;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;

/**
 * A value for each variable of a model, and so for any expression over them, in the model or not. Each method throws
 * {@link ModelException} for an expression that has no value or that belongs to another model.
 */
@ProviderType
public interface Assignment {
    /** Returns the variables that have values: those of the model, at the time. */
    List<Expr> variables();

    /** Returns the value of an expression of any sort, in the form that the sort uses. */
    Object value(Expr expression);

    /** Returns the value of an integer. */
    default long get(IntExpr expression) {
        return Evaluation.integer(value(expression));
    }

    /** Tells whether a relation holds. */
    default boolean get(BoolExpr relation) {
        return (Boolean) value(relation);
    }

    /** Returns the value of a set. */
    default IntSet get(SetExpr set) {
        return (IntSet) value(set);
    }

    /** Returns the values of an array. */
    default long[] get(IntExpr[] array) {
        return Arrays.stream(array).mapToLong(this::get).toArray();
    }

    /** Returns the values of a matrix. */
    default long[][] get(IntExpr[][] matrix) {
        return Arrays.stream(matrix).map(this::get).toArray(long[][]::new);
    }

    /** Returns the value of an integer as an {@code int}, which any variable fits in. */
    default int getInt(IntExpr expression) {
        return Math.toIntExact(get(expression));
    }
}
