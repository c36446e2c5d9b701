package org.pithsolver.search.flat;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.pithsolver.api.flat.FlatVar;
import org.pithsolver.search.Outcome;
import org.pithsolver.search.Statistics;
import org.pithsolver.search.StopReason;

/** How a solve of a flat model stands, or how it ended. It is immutable. */
@ProviderType
public interface FlatResult {
    /** Returns what is known. */
    Outcome outcome();

    /** Returns the last solution, which is the best. */
    Optional<FlatSolution> solution();

    /** Returns a value of the objective that no solution is better than. */
    Optional<Number> bound();

    /** Returns why the solve stopped, or nothing if it goes on. */
    Optional<StopReason> stopReason();

    /** Returns the cost so far. */
    Statistics statistics();

    /** Returns a variable with no declared bounds, if a proof may rest on the range that it was given instead. */
    Optional<FlatVar> truncated();

    /** Tells whether the solve stopped because the heap was nearly full. */
    boolean ranOutOfMemory();
}
