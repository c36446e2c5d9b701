package org.pithsolver.search;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.model.Expr;
import org.pithsolver.model.IntExpr;

/**
 * What propagation has left of a model's variables at the present node of a search; between solves, at the root. Ask
 * only from the thread that searches. A variable is read in constant time; any other expression is first given a
 * variable of its own, for as long as the search stays below this node.
 */
@ProviderType
public interface SearchState {
    /** Returns the least value left. */
    long min(IntExpr x);

    /** Returns the greatest value left. */
    long max(IntExpr x);

    /** Tells whether a value is left. */
    boolean contains(IntExpr x, long value);

    /** Returns the number of values left; for a sort other than the integers, a measure that shrinks with it. */
    long size(Expr x);

    /** Tells whether exactly one value is left. */
    boolean isFixed(Expr x);

    /** Returns the greatest value among those of some variables that are fixed, or a default if that is greater. */
    default long maxFixed(IntExpr[] x, long atLeast) {
        long greatest = atLeast;
        for (IntExpr variable : x) {
            greatest = isFixed(variable) ? Math.max(greatest, min(variable)) : greatest;
        }
        return greatest;
    }

    /** Returns the latest solution of the present solve, which is the best so far if there is an objective. */
    Optional<Solution> incumbent();

    /** Returns the solver's source of randomness, which its seed fixes. */
    RandomGenerator random();
}
