package org.pithsolver.globals.distinct;

import java.util.Arrays;
import org.pithsolver.globals.values.Bits;

/** A matching of rows to values, where each row is a set of values as words of bits. It grows by shortest paths. */
final class Matching {
    private final int[] valueOf;
    private final int[] queue;
    private final int[] cameFrom;
    private int[] rowOf = {};
    private long[] free = {};
    private long[] unvisited = {};
    private long[] rows = {};
    private int words;
    private int visited;

    Matching(int mostRows) {
        valueOf = new int[mostRows];
        queue = new int[mostRows];
        cameFrom = new int[mostRows];
    }

    /** Empties the matching, for some rows of a width. */
    void clear(long[] newRows, int count, int width) {
        rows = newRows;
        words = width;
        if (free.length < width) {
            free = new long[2 * width];
            unvisited = new long[free.length];
            rowOf = new int[free.length * Long.SIZE];
        }
        Arrays.fill(free, 0, width, -1L);
        Arrays.fill(valueOf, 0, count, -1);
    }

    /** Matches a row to a value if it has that value and nobody holds it. */
    void suggest(int row, int value) {
        if (value >= 0 && Bits.has(rows, row * words, value) && Bits.has(free, 0, value)) {
            Bits.remove(free, 0, value);
            valueOf[row] = value;
            rowOf[value] = row;
        }
    }

    /** Matches a row, moving others as needed. If it cannot, the rows that it visited have too few values. */
    boolean augment(int root) {
        for (int word = 0; word < words; word++) {
            unvisited[word] = ~free[word];
        }
        queue[0] = root;
        visited = 1;
        for (int head = 0; head < visited; head++) {
            int row = queue[head];
            int value = Bits.firstCommon(rows, row * words, free, words);
            if (value >= 0) {
                shift(row, value);
                return true;
            }
            for (int word = 0; word < words; word++) {
                long fresh = rows[row * words + word] & unvisited[word];
                unvisited[word] ^= fresh;
                for (; fresh != 0; fresh &= fresh - 1) {
                    int holder = rowOf[Bits.lowest(word, fresh)];
                    cameFrom[holder] = row;
                    queue[visited++] = holder;
                }
            }
        }
        return false;
    }

    private void shift(int lastRow, int freeValue) {
        Bits.remove(free, 0, freeValue);
        int row = lastRow;
        for (int value = freeValue; value >= 0; row = cameFrom[row]) {
            int released = valueOf[row];
            valueOf[row] = value;
            rowOf[value] = row;
            value = released;
        }
    }

    /** Writes the set of the values that no chain of moves can free, and returns how many they are. */
    int findLocked(long[] locked, int count) {
        for (int word = 0; word < words; word++) {
            unvisited[word] = free[word];
        }
        for (int row = 0; row < count; row++) {
            queue[row] = row;
        }
        int left = count;
        for (int before = -1; left != before; ) {
            before = left;
            for (int k = left - 1; k >= 0; k--) {
                int row = queue[k];
                if (Bits.firstCommon(rows, row * words, unvisited, words) >= 0) {
                    Bits.add(unvisited, 0, valueOf[row]);
                    queue[k] = queue[--left];
                }
            }
        }
        for (int word = 0; word < words; word++) {
            locked[word] = ~unvisited[word];
        }
        return left;
    }

    /** Returns a row's value, or a negative number. */
    int valueOf(int row) {
        return valueOf[row];
    }

    /** Returns the row of each matched value. The caller only reads it. */
    int[] rowsByValue() {
        return rowOf;
    }

    /** Returns how many rows the last {@link #augment} visited. */
    int visitedCount() {
        return visited;
    }

    /** Returns a row that the last {@link #augment} visited; the first is the one that it was to match. */
    int visited(int index) {
        return queue[index];
    }
}
