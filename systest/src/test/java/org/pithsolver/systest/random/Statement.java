package org.pithsolver.systest.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;

/** The ways to state a constraint other than outright. */
public enum Statement {
    IMPLIED,
    NEGATED,
    REIFIED;

    /** Tells whether it has a Boolean, whose value then comes last in a solution. */
    public boolean hasCondition() {
        return this != NEGATED;
    }

    /** Returns the number of solutions of a constraint that is stated so. */
    public long countSolutions(Truth truth) {
        return truth.assignments()
                + (this == REIFIED ? 0 : this == IMPLIED ? 1 : -1)
                        * truth.solutions().size();
    }

    /** Asserts that a list has each solution once, and nothing else. */
    public void check(Truth truth, List<List<Object>> found, String context) {
        for (List<Object> values : found) {
            int count = values.size() - (hasCondition() ? 1 : 0);
            boolean holds = truth.solutions().contains(values.subList(0, count));
            boolean condition = hasCondition() && (Boolean) values.get(count);
            assertTrue(this == IMPLIED ? holds || !condition : holds == condition, values + " is wrong " + context);
        }
        assertEquals(found.size(), new HashSet<>(found).size(), "a solution is listed twice " + context);
        assertEquals(countSolutions(truth), found.size(), "the number of solutions " + context);
    }
}
