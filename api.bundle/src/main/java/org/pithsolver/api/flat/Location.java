package org.pithsolver.api.flat;

/**
 * A place in a user's text.
 *
 * @param source the file's name
 * @param line the line, from 1
 * @param column the column, from 1, or 0 if it is not known
 */
public record Location(String source, int line, int column) {
    @Override
    public String toString() {
        return source + ":" + line + (column > 0 ? ":" + column : "");
    }
}
