package org.pithsolver.globals.values;

import org.pithsolver.api.variable.IntVar;

/**
 * Which variables reach which words of a {@link ValueIndex}, by their bounds when it is made. A loop over the variables
 * that may have a value then follows the size of their domains, and not that of all the values.
 */
public final class Reach {
    private final int[] firstWords;
    private final int[] endWords;
    private final int[][] variables;

    /** Reads the variables' present bounds. */
    public Reach(IntVar[] x, ValueIndex index) {
        firstWords = new int[x.length];
        endWords = new int[x.length];
        int[] counts = new int[index.words()];
        for (int i = 0; i < x.length; i++) {
            int from = index.countBelow(x[i].min());
            int to = index.countBelow(x[i].max() + 1);
            firstWords[i] = from / Long.SIZE;
            endWords[i] = from < to ? Bits.words(to) : firstWords[i];
            for (int word = firstWords[i]; word < endWords[i]; word++) {
                counts[word]++;
            }
        }
        variables = new int[counts.length][];
        for (int word = 0; word < counts.length; word++) {
            variables[word] = new int[counts[word]];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int word = firstWords[i]; word < endWords[i]; word++) {
                variables[word][--counts[word]] = i;
            }
        }
    }

    /** Returns the first word that a variable reaches. */
    public int firstWord(int variable) {
        return firstWords[variable];
    }

    /** Returns the word after the last that a variable reaches. */
    public int endWord(int variable) {
        return endWords[variable];
    }

    /** Returns the variables that reach the word of a value's number, in ascending order. */
    public int[] variablesNear(int number) {
        return variables[number / Long.SIZE];
    }
}
