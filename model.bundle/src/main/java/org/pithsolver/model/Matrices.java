package org.pithsolver.model;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.pithsolver.api.flat.ModelException;

/** Slices of matrices, which are Java arrays of rows, for static import. Each result is a fresh array. */
public final class Matrices {
    private Matrices() {}

    /** Returns one column. */
    public static <T> T[] column(T[][] matrix, int column) {
        T[] cells = row(matrix, matrix.length);
        Arrays.setAll(cells, row -> matrix[row][column]);
        return cells;
    }

    /** Returns the columns of a matrix whose rows are equally long. */
    public static <T> T[][] transpose(T[][] matrix) {
        T[][] columns = Arrays.copyOf(matrix, width(matrix));
        Arrays.setAll(columns, column -> column(matrix, column));
        return columns;
    }

    /** Returns the rows, one after another. They may differ in length. */
    public static <T> T[] flatten(T[][] matrix) {
        int length = 0;
        for (T[] row : matrix) {
            length += row.length;
        }
        T[] cells = row(matrix, length);
        int at = 0;
        for (T[] row : matrix) {
            System.arraycopy(row, 0, cells, at, row.length);
            at += row.length;
        }
        return cells;
    }

    static int width(Object[][] matrix) {
        for (Object[] row : matrix) {
            if (row.length != matrix[0].length) {
                throw new ModelException("a matrix has rows of " + matrix[0].length + " and of " + row.length);
            }
        }
        return matrix.length == 0 ? 0 : matrix[0].length;
    }

    @SuppressWarnings("unchecked") // its component type is that of the matrix's rows
    private static <T> T[] row(T[][] matrix, int length) {
        return (T[]) Array.newInstance(matrix.getClass().getComponentType().getComponentType(), length);
    }
}
