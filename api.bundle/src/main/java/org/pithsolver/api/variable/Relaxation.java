package org.pithsolver.api.variable;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes down rules of the form "when these atoms hold, so does at least one of these linear inequalities".
 *
 * <pre>{@code
 * rules.when(guard).plus(2, x).plus(-1, y).atMost(5).end(); // guard implies 2x - y <= 5
 * rules.le(m, x).le(m, y).end(); // m <= x or m <= y
 * }</pre>
 */
@ProviderType
public interface Relaxation {
    /** Tells whether either cell of a pair creeps. A rule on no such pair is of no use, and may be left out. */
    boolean creeps(int cell);

    /** Adds a condition to the rule. If it does not hold now, the rule is dropped. */
    Relaxation when(long atom);

    /** Adds a multiple of a variable to the left side of an inequality. */
    Relaxation plus(long coefficient, IntVar x);

    /** Adds a multiple of the value at which a cell closes to the left side of an inequality. */
    Relaxation plus(long coefficient, int cell);

    /** Ends an inequality with its right side. Any that follows is an alternative to it. */
    Relaxation atMost(long limit);

    /** Adds x to the left side of an inequality, and ends it with y as its right side. */
    default Relaxation le(IntVar x, IntVar y) {
        return plus(1, x).plus(-1, y).atMost(0);
    }

    /** Ends the rule. */
    void end();
}
