package org.pithsolver.model.global;

import static org.pithsolver.model.global.Parameters.ints;
import static org.pithsolver.model.global.Parameters.require;
import static org.pithsolver.model.global.Parameters.sameLength;

import java.util.Arrays;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.ModelException;
import org.pithsolver.model.BoolExpr;
import org.pithsolver.model.Calls;
import org.pithsolver.model.Exprs;
import org.pithsolver.model.IntExpr;
import org.pithsolver.model.Range;

/** Constraints that list or spell out their solutions. */
public final class Tables {
    private Tables() {}

    /** Returns the relation that some expressions, in order, equal one of some rows. */
    public static BoolExpr table(IntExpr[] x, int[][] rows) {
        int[] entries = new int[Math.multiplyExact(rows.length, x.length)];
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != x.length) {
                throw new ModelException(
                        "table: row " + row + " has " + rows[row].length + " entries for " + x.length + " columns");
            }
            System.arraycopy(rows[row], 0, entries, row * x.length, x.length);
        }
        return x.length == 0 ? Exprs.constant(rows.length > 0) : Calls.constraint("pith_table", ints(x), entries);
    }

    /**
     * Returns the relation that an automaton accepts a word. States and symbols count from 0.
     *
     * @param next for each state and symbol, the next state, or -1 to reject
     */
    public static BoolExpr regular(IntExpr[] word, int[][] next, int start, IntSet accepting) {
        int states = next.length;
        require(start >= 0 && start < states, "regular", "there is no state " + start + " to start in");
        int symbols = next[0].length;
        require(symbols > 0, "regular", "it has no symbol");
        int[] targets = new int[states * symbols];
        for (int state = 0; state < states; state++) {
            sameLength("regular", symbols, next[state].length);
            for (int symbol = 0; symbol < symbols; symbol++) {
                int target = next[state][symbol];
                require(target >= -1 && target < states, "regular", "there is no state " + target + " to go to");
                targets[state * symbols + symbol] = target + 1;
            }
        }
        require(accepting.minus(Range.below(states).toSet()).isEmpty(), "regular", "an accepting state is unknown");
        IntSet last = IntSet.of(
                Arrays.stream(accepting.toArray()).map(state -> state + 1).toArray());
        IntSet alphabet = Range.below(symbols).toSet();
        return Calls.constraint("pith_regular", ints(word), states, alphabet, targets, start + 1, last);
    }

    /**
     * Returns the relation that a word spells a path through a decision diagram. Nodes count from 0, which is the root;
     * the path ends at node -1. Edge e leads from node {@code from[e]} to node {@code to[e]}, one layer further on, for
     * any value in {@code labels[e]}.
     *
     * @param layers for each node, the index in the word of the value that leaves it
     */
    public static BoolExpr mdd(IntExpr[] word, int[] layers, int[] from, IntSet[] labels, int[] to) {
        sameLength("mdd", from.length, labels.length, to.length);
        require(layers.length > 0 && layers[0] == 0, "mdd", "its root, node 0, must be on layer 0");
        for (int edge = 0; edge < from.length; edge++) {
            boolean known = from[edge] >= 0 && from[edge] < layers.length && to[edge] >= -1 && to[edge] < layers.length;
            require(known, "mdd", "edge " + edge + " names a node that it does not have");
            int below = to[edge] < 0 ? word.length : layers[to[edge]];
            require(below == layers[from[edge]] + 1, "mdd", "edge " + edge + " does not lead to the next layer");
        }
        return Calls.constraint("pith_mdd", ints(word), fromOne(layers), fromOne(from), labels, fromOne(to));
    }

    private static int[] fromOne(int[] numbers) {
        return Arrays.stream(numbers).map(number -> number + 1).toArray();
    }
}
