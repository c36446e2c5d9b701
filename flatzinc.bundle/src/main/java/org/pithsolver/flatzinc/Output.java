package org.pithsolver.flatzinc;

import java.util.List;
import org.pithsolver.api.flat.IntSet;
import org.pithsolver.api.flat.Term;

/**
 * One line of a printed solution.
 *
 * @param name what the file calls it
 * @param indexSets a range for each dimension of an array; none for a single value
 * @param value a variable, a constant, or an array of them in row-major order
 */
public record Output(String name, List<IntSet> indexSets, Term value) {
    /** Makes an output from a copy of its index sets. */
    public Output {
        indexSets = List.copyOf(indexSets);
    }
}
