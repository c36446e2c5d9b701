package org.pithsolver.search;

import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;
import org.pithsolver.model.IntExpr;

/** Says which part of the best solution so far a large-neighbourhood search keeps for its next run. */
@ConsumerType
@FunctionalInterface
public interface Neighbourhood {
    /** Returns the search that confines a run to the neighbourhood: usually some labels from the solution. */
    Search around(Solution best, RandomGenerator random);

    /** Returns the neighbourhood in which each of some variables keeps its value with a probability. */
    static Neighbourhood keeping(double probability, IntExpr... x) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("a probability is from 0 to 1, not " + probability);
        }
        List<IntExpr> variables = List.of(x);
        return (best, random) -> Search.forall(variables)
                .suchThat(variable -> random.nextDouble() < probability)
                .in(variable -> Search.label(variable, best.get(variable)));
    }
}
